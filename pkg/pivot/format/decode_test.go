package format_test

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/ulikunitz/xz"
	"github.com/ulikunitz/xz/lzma"

	"github.com/pivot-playground/pivot/pkg/pivot"
	"github.com/pivot-playground/pivot/pkg/pivot/format"
)

const accented = "var c in {£, é, €}\r\n"

var compressors = map[string]func(io.Writer) (io.WriteCloser, error){
	"gzip": func(w io.Writer) (io.WriteCloser, error) { return gzip.NewWriter(w), nil },
	"lzma": func(w io.Writer) (io.WriteCloser, error) { return lzma.NewWriter(w) },
	"xz":   func(w io.Writer) (io.WriteCloser, error) { return xz.NewWriter(w) },
	"xz blocks": func(w io.Writer) (io.WriteCloser, error) {
		return xz.WriterConfig{BlockSize: 9, CheckSum: xz.CRC32}.NewWriter(w)
	},
	"xz sha": func(w io.Writer) (io.WriteCloser, error) { return xz.WriterConfig{CheckSum: xz.SHA256}.NewWriter(w) },
}

func compress(t testing.TB, kind, text string) []byte {
	t.Helper()
	var out bytes.Buffer
	w, err := compressors[kind](&out)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := io.WriteString(w, text); errors.Join(err, w.Close()) != nil {
		t.Fatal("cannot compress")
	}
	return out.Bytes()
}

func encodings(t testing.TB) map[string][]byte {
	all := map[string][]byte{"utf-8": []byte(accented), "mark": []byte("\ufeff" + accented), "windows": []byte("var c in {\xa3, \xe9, \x80}\r\n")}
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		for _, mark := range []string{"", "\ufeff"} {
			all["16"+order.String()+mark], _ = binary.Append(nil, order, utf16.Encode([]rune(mark+accented)))
			all["32"+order.String()+mark], _ = binary.Append(nil, order, []rune(mark+accented))
		}
	}
	for kind := range compressors {
		all[kind] = compress(t, kind, accented)
	}
	all["xz twice"] = append(compress(t, "xz", accented[:5]), compress(t, "xz", accented[5:])...)
	return all
}

func TestEveryEncodingGivesTheSameText(t *testing.T) {
	for name, data := range encodings(t) {
		p, err := format.Read(format.File{Data: data})
		if err != nil || p.Text != accented || (len(p.Warnings) == 1) != (name == "windows") {
			t.Errorf("%s: %+v, %v", name, p, err)
		}
	}
}

func TestDamagedFilesAreRefused(t *testing.T) {
	for kind := range compressors {
		data := compress(t, kind, strings.Repeat(accented, 3))
		for cut := 16; cut < len(data)-2; cut++ {
			if text, _, err := format.Decode(format.File{Data: data[:cut]}); err == nil {
				t.Errorf("%s cut at %d of %d gives %q", kind, cut, len(data), text)
			}
		}
	}
	for data, want := range map[string]string{
		"PK\x03\x04":         "workbook",
		"\x89PNG\x00\x00":    "not a text file",
		"é, then \xe9":       "mixes",
		"\xff\xfea\x00b":     "cut short",
		"```\na,b\n1,2\n```": "Markdown",
	} {
		if d := refusal(t, file(data)); !strings.Contains(d.Message, want) {
			t.Errorf("%q: %v", data, d)
		}
	}
}

func TestLimitHoldsAfterDecompression(t *testing.T) {
	megabyte := strings.Repeat(" ", 1<<20)
	for _, kind := range []string{"gzip", "xz"} {
		var limit *pivot.LimitError
		if bomb := bytes.Repeat(compress(t, kind, megabyte), 1000); !errors.As(refusal(t, format.File{Data: bomb}), &limit) {
			t.Errorf("%s: want a LimitError", kind)
		}
	}
}
