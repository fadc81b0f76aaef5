// Each word on a page of its own with a margin of one em.
#let (fonts, words) = json(bytes(sys.inputs.data))
#set text(font: fonts)
#set page(width: auto, height: auto, margin: 1em, fill: none)
#set document(date: datetime(year: 2000, month: 1, day: 1))
#for word in words { page(word) }
