package main

import (
	"bufio"
	"bytes"
	"cmp"
	_ "embed"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/dev/reference"
	"github.com/pint-om/pintom/internal/release"
)

//go:embed Judge.java
var judgeSource []byte

// debianSaxon is where the package libsaxonhe-java puts Saxon-HE.
const debianSaxon = "/usr/share/java/Saxon-HE.jar"

type verdict struct {
	File        string   `json:"file"`
	Valid       bool     `json:"valid"`
	Errors      []string `json:"errors"`
	Warnings    []string `json:"warnings"`
	SchemaError string   `json:"schema_error"`
	Crash       string   `json:"crash"`
}

// A judge is a running Judge.java, which describes what the two say to each other.
type judge struct {
	java      *exec.Cmd
	documents io.WriteCloser
	answers   *bufio.Reader
	log       tail
}

// startJudge starts Java, with the files that it needs below scratch.
// An empty folder of stylesheets stands for Oman's.
func startJudge(scratch, stylesheets string) (*judge, error) {
	schemas, err := reference.Locate(reference.Schemas, scratch)
	if err != nil {
		return nil, err
	}
	if stylesheets == "" {
		if stylesheets, err = reference.Locate(reference.Stylesheets, scratch); err != nil {
			return nil, err
		}
	}
	saxon := cmp.Or(os.Getenv("SAXON_JAR"), debianSaxon)
	if _, err := os.Stat(saxon); err != nil {
		return nil, fmt.Errorf("needs Saxon-HE: install libsaxonhe-java, or set SAXON_JAR: %w", err)
	}
	source := filepath.Join(scratch, "Judge.java")
	if err := os.WriteFile(source, judgeSource, 0o600); err != nil {
		return nil, err
	}

	j := &judge{java: exec.Command("java", "-cp", saxon, source, schemas, stylesheets, release.AnySelfBilling)}
	j.java.Stderr = &j.log
	j.documents, err = j.java.StdinPipe()
	if err != nil {
		return nil, err
	}
	answers, err := j.java.StdoutPipe()
	if err != nil {
		return nil, err
	}
	j.answers = bufio.NewReader(answers)
	if err := j.java.Start(); err != nil {
		return nil, fmt.Errorf("needs a JDK, version 17 or later: %w", err)
	}
	return j, nil
}

// stop ends Java, and returns why it failed if it did.
func (j *judge) stop() error {
	_ = j.documents.Close() // Wait has the better error
	if err := j.java.Wait(); err != nil {
		return fmt.Errorf("java: %w: %s", err, bytes.TrimSpace(j.log))
	}
	return nil
}

func (j *judge) verdictOn(file string) (verdict, error) {
	document, err := os.ReadFile(file)
	if err != nil {
		return verdict{}, err
	}
	if len(document) > math.MaxInt32 {
		return verdict{}, fmt.Errorf("%s is larger than 2 GB", file)
	}
	length := binary.BigEndian.AppendUint32(nil, uint32(len(document)))
	if _, err := j.documents.Write(append(length, document...)); err != nil {
		return verdict{}, fmt.Errorf("no verdict on %s: %w", file, err)
	}
	v, err := readVerdict(j.answers)
	if err != nil {
		return verdict{}, fmt.Errorf("no verdict on %s: %w", file, err)
	}
	v.File = file
	return v, nil
}

func readVerdict(answers *bufio.Reader) (verdict, error) {
	v := verdict{Valid: true, Errors: []string{}, Warnings: []string{}}
	for {
		line, err := answers.ReadString('\n')
		if err != nil {
			return verdict{}, err
		}
		if line == "\n" {
			break
		}
		kind, text, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " ")
		v.Valid = v.Valid && kind == "warning"
		switch kind {
		case "error":
			v.Errors = append(v.Errors, text)
		case "warning":
			v.Warnings = append(v.Warnings, text)
		case "schema":
			v.SchemaError = text
		case "crash":
			v.Crash = text
		default:
			return verdict{}, fmt.Errorf("unexpected answer %q", line)
		}
	}
	slices.Sort(v.Errors)
	slices.Sort(v.Warnings)
	v.Errors, v.Warnings = slices.Compact(v.Errors), slices.Compact(v.Warnings)
	return v, nil
}

// A tail keeps the end of what is written to it. Saxon logs every stylesheet
// error, and only the last words before a failure are of use.
type tail []byte

func (t *tail) Write(p []byte) (int, error) {
	const kept = 2000
	*t = append(*t, p...)
	*t = (*t)[max(0, len(*t)-kept):]
	return len(p), nil
}
