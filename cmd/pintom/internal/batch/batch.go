// Package batch finds the files that a command is given, and runs one job for
// each, on all cores and in order.
package batch

import (
	"iter"
	"runtime"
	"sync"
)

// These limit how many items are started while an earlier, slow job is still running.
const (
	itemsAheadPerCore = 32
	bytesAhead        = 16 << 20
)

// Map yields job(0) to job(n-1) in order, while later jobs already run.
func Map[T any](n int, job func(i int) T) iter.Seq2[int, T] {
	indexes := func(yield func(int) bool) {
		for i := range n {
			if !yield(i) {
				return
			}
		}
	}
	return func(yield func(int, T) bool) {
		i := 0
		for result := range Stream(indexes, func(int) int { return 0 }, job) {
			if !yield(i, result) {
				return
			}
			i++
		}
	}
}

// Stream is Map for items that are made as they are needed. It starts fewer
// items in advance when they are large. No job is running once it returns.
func Stream[In, Out any](items iter.Seq[In], size func(In) int, job func(In) Out) iter.Seq[Out] {
	type task struct {
		item   In
		result chan Out
	}
	type promise struct {
		size   int
		result chan Out
	}
	return func(yield func(Out) bool) {
		cores := runtime.GOMAXPROCS(0)
		tasks := make(chan task, itemsAheadPerCore*cores)
		var workers sync.WaitGroup
		workers.Add(cores)
		for range cores {
			go func() {
				defer workers.Done()
				for t := range tasks {
					t.result <- job(t.item)
				}
			}()
		}
		defer func() {
			close(tasks)
			for range tasks { // drops those that have not begun
			}
			workers.Wait()
		}()

		var pending []promise
		pendingBytes := 0
		yieldFirst := func() bool {
			first := pending[0]
			pending, pendingBytes = pending[1:], pendingBytes-first.size
			return yield(<-first.result)
		}
		for item := range items {
			p := promise{size(item), make(chan Out, 1)}
			pending, pendingBytes = append(pending, p), pendingBytes+p.size
			tasks <- task{item, p.result}
			for len(pending) == cap(tasks) || pendingBytes > bytesAhead {
				if !yieldFirst() {
					return
				}
			}
		}
		for len(pending) > 0 {
			if !yieldFirst() {
				return
			}
		}
	}
}
