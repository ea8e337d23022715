package scene

import "strings"

// A paint is the ink of a value that names a colour. It is the same in both themes, and so is the lettering on it.
var paints = map[Ink]string{
	"paintred": "#ff7b72", "paintgreen": "#5fd07c", "paintblue": "#6cb2ff", "paintyellow": "#ffe14d", "paintorange": "#ffa94d",
	"paintpurple": "#c08cf5", "paintviolet": "#b197fc", "paintpink": "#ffb3d1", "paintbrown": "#8a5a33", "paintcyan": "#66e0ee",
	"paintmagenta": "#f678e0", "paintgrey": "#b4b9c2", "paintgray": "#b4b9c2", "paintivory": "#fffbe6", "paintgold": "#e9c13f",
	"paintsilver": "#d5d9df", "paintwhite": "#ffffff", "paintblack": "#14181f", "paintbeige": "#eadfc4", "paintcream": "#fff3d1",
	"paintteal": "#4fc3b8", "paintturquoise": "#63dccb", "paintaqua": "#7deeee", "paintlime": "#b4e85c", "paintolive": "#b3b356",
	"paintamber": "#ffc247", "paintcrimson": "#b3193c", "paintmaroon": "#7d1f2e", "paintnavy": "#22357a", "paintindigo": "#4b3aa8",
}

// paintOf is "" unless the value names a colour.
func paintOf(value string) Ink {
	paint := Ink("paint" + strings.ToLower(value))
	if paints[paint] == "" {
		return ""
	}
	return paint
}

// Swatch is the colour that a value names, as #rrggbb, or else "".
func Swatch(value string) string { return paintOf(value).Hex() }

// lettering is the ink that can be read on a paint.
func (i Ink) lettering() Ink {
	switch i {
	case "paintblack", "paintbrown", "paintcrimson", "paintmaroon", "paintnavy", "paintindigo":
		return "paintwhite"
	}
	return "paintblack"
}
