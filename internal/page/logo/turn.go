package logo

import (
	"bytes"
	"encoding/binary"
	"image"
)

// A turn is how a photograph's pixels are stored, compared with how it is shown.
// Cameras note that in a JPEG's Exif data, and browsers follow the note.
type turn struct{ swapsAxes, mirrorsX, mirrorsY bool }

// exifTurns has the turn for each value of Exif's tag Orientation.
var exifTurns = map[uint16]turn{
	2: {mirrorsX: true}, 3: {mirrorsX: true, mirrorsY: true}, 4: {mirrorsY: true},
	5: {swapsAxes: true}, 6: {swapsAxes: true, mirrorsY: true},
	7: {swapsAxes: true, mirrorsX: true, mirrorsY: true}, 8: {swapsAxes: true, mirrorsX: true},
}

func turnOfJPEG(file []byte) turn {
	const headerSize, entrySize, orientationTag = 8, 12, 0x0112
	_, exif, _ := bytes.Cut(file, []byte("Exif\x00\x00"))
	if len(exif) < headerSize {
		return turn{}
	}
	var order binary.ByteOrder = binary.BigEndian
	if exif[0] == 'I' {
		order = binary.LittleEndian
	}
	directory := exif[min(order.Uint32(exif[4:]), uint32(len(exif)-2)):]
	entries := directory[2:]
	for count := order.Uint16(directory); count > 0 && len(entries) >= entrySize; count-- {
		if order.Uint16(entries) == orientationTag {
			return exifTurns[order.Uint16(entries[8:])]
		}
		entries = entries[entrySize:]
	}
	return turn{}
}

// size is that of the image as it is shown.
func (t turn) size(stored image.Point) image.Point {
	if t.swapsAxes {
		return image.Pt(stored.Y, stored.X)
	}
	return stored
}

// source finds the stored pixel that is shown at a place.
func (t turn) source(shown, storedSize image.Point) image.Point {
	at := t.size(shown)
	if t.mirrorsX {
		at.X = storedSize.X - 1 - at.X
	}
	if t.mirrorsY {
		at.Y = storedSize.Y - 1 - at.Y
	}
	return at
}
