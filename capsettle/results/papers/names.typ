// Users' text, so that in any script it can be both read and copied.
#let (fonts, outlines, lacking, ..) = json(bytes(sys.inputs.data))

#let right-to-left = regex("^\P{L}*[\p{Arabic}\p{Hebrew}\p{Syriac}\p{Thaana}]")
#let other-script = regex("[\p{M}[\p{L}&&[^\p{Latin}\p{Greek}\p{Cyrillic}]]]")
#let kana = regex("[\p{Hiragana}\p{Katakana}]")
// Typst knows where to break the scripts that are left out here.
#let long-word = regex("[^\s\p{M}\p{Arabic}\p{Han}\p{Thai}\p{Lao}]{30,}")
#let shaped-word = outlines.keys().sorted(key: word => -word.len()).join("|")
#let unseen = text.with(fill: white.transparentize(100%))
#let unshaped = ("mark", "mkmk", "abvm", "blwm", "dist", "curs", "kern", "rlig", "liga").map(tag => (tag, 0))

// Where Typst raises a mark it writes the syllable twice, and readers reverse Arabic's ligatures.
// So such a word is drawn as outlines, under an unseen copy that has neither.
#let outlined(word) = context {
  let shapes = outlines.at(word.text).replace("#000000", text.fill.to-hex())
  let copy = unseen(features: unshaped.to-dict(), word)
  let (width, height) = measure(word)
  let copy-width = measure(copy).width + 0.1pt
  let drawing = image(bytes(shapes), format: "svg", width: width + 2em, height: height + 2em)
  // A box has no direction of its own.
  let direction = if right-to-left in word.text { "\u{200F}" } else { "\u{200E}" }
  direction + box(width: width, height: height, {
    place(top + left, dx: -1em, dy: -1em, pdf.artifact(drawing))
    place(top + left, scale(x: (width + 0.1pt) / copy-width * 100%, origin: left, box(width: copy-width, copy)))
  }) + direction
}

#let name(words) = {
  show long-word: word => word.text.clusters().chunks(6).map(array.join).join(box())
  // In Kurinto's bold, marks collide and some letters stay thin.
  set text(weight: "regular") if other-script in words
  set text(font: (fonts.first(), "Kurinto Sans JP", ..fonts)) if kana in words
  let body = if shaped-word == none { words } else {
    show regex(shaped-word): outlined
    words
  }
  if right-to-left in words { box(text(dir: rtl, body)) } else { body }
}

// Readers lose the text of each font's first missing glyph, so an unseen one goes first.
#let keep-missing-characters = if lacking != () {
  for weight in ("regular", "bold") { place(unseen(weight: weight, "\u{10FFFD}")) }
}
