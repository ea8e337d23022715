package decode

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"hash/crc64"
	"io"

	"github.com/ulikunitz/xz/lzma"

	"github.com/pivot-playground/pivot/internal/source"
)

const xzMagic = "\xfd7zXZ\x00"

// container walks an xz file and hands each block to the library's LZMA2 decoder. The library's own walk
// allocates whatever dictionary a block asks for, up to 4 GB; this one learns the true size first.
type container struct {
	data []byte
	pos  int
	out  []byte
}

func readXZ(data []byte) ([]byte, error) {
	c := &container{data: data}
	for c.pos < len(data) {
		header := c.take(12)
		if !bytes.HasPrefix(header, []byte(xzMagic)) {
			return nil, errors.New("a stream has no header")
		}
		for c.pos < len(data) && data[c.pos] != 0 {
			if err := c.block(header[7]); err != nil {
				return nil, err
			}
		}
		c.take(1) // the index: a count, then two numbers for each block
		for left := 2 * c.number(); left > 0 && c.pos <= len(data); left-- {
			c.number()
		}
		c.align()
		if footer := c.take(4 + 12); string(footer[14:]) != "YZ" {
			return nil, io.ErrUnexpectedEOF
		}
		for bytes.HasPrefix(data[c.pos:], []byte{0, 0, 0, 0}) {
			c.pos += 4
		}
	}
	return c.out, nil
}

// take returns zeros past the end, which no check accepts.
func (c *container) take(n int) []byte {
	if c.pos += n; c.pos > len(c.data) {
		return make([]byte, n)
	}
	return c.data[c.pos-n : c.pos]
}

func (c *container) align() { c.pos = (c.pos + 3) &^ 3 }

func (c *container) number() uint64 {
	n, size := binary.Uvarint(c.data[min(c.pos, len(c.data)):])
	c.pos += max(size, 1)
	return n
}

func (c *container) length() int { return int(binary.BigEndian.Uint16(c.take(2))) + 1 }

func (c *container) block(check byte) error {
	header := c.take(4 * (int(c.data[c.pos]) + 1))
	if filters := header[1]&3 + 1; filters > 1 {
		return errors.New("it uses a filter besides LZMA2")
	}
	start, size := c.pos, 0
	for control := c.take(1)[0]; control != 0; control = c.take(1)[0] {
		plain := c.length()
		packed := plain
		if control >= 0x80 {
			plain, packed = plain+int(control&0x1f)<<16, c.length()
		}
		if control >= 0xc0 {
			packed++ // new properties
		}
		c.pos += packed
		if size += plain; len(c.out)+size > source.MaxBytes {
			return source.ErrTooLarge
		}
	}
	if c.pos > len(c.data) {
		return io.ErrUnexpectedEOF
	}
	content, err := readAll(lzma.Reader2Config{DictCap: max(size, lzma.MinDictCap)}.NewReader2(bytes.NewReader(c.data[start:c.pos])))
	if err != nil {
		return err
	}
	c.out = append(c.out, content...)
	c.align()
	intact := true
	switch check {
	case 0:
	case 1:
		intact = binary.LittleEndian.Uint32(c.take(4)) == crc32.ChecksumIEEE(content)
	case 4:
		intact = binary.LittleEndian.Uint64(c.take(8)) == crc64.Checksum(content, crc64.MakeTable(crc64.ECMA))
	default:
		c.take(4 << ((check&15 + 14) % 15 / 3)) // SHA-256 is not worth its place in the wasm file
	}
	if !intact {
		return errors.New("its checksum is wrong")
	}
	return nil
}
