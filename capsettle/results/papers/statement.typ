// Lays out the statements of paper.py. Each starts a page, and numbers its own pages.
#import "names.typ": keep-missing-characters, name, right-to-left
#let (papers, fonts, ..) = json(bytes(sys.inputs.data))
#let (navy, grey, pale, rule, alert) = ("#1F3A5F", "#555555", "#EEF2F7", "#C8CFD8", "#A32014").map(rgb)

// With no date, the same statements give the same bytes.
#set document(
  title: "Payout statement of " + papers.last().recipient,
  author: papers.map(paper => paper.sender).dedup(),
  date: none,
)
#set text(font: fonts, size: 10pt, lang: "en", region: "ca", number-width: "tabular", overhang: false)
#set par(leading: 0.5em)
#set table(stroke: none, inset: (x: 5pt, y: 4pt))
#show heading: set text(fill: navy, weight: "bold")
#show heading.where(level: 1): set text(size: 20pt)
#show heading.where(level: 2): set text(size: 12pt)
#show heading.where(level: 2): set block(above: 20pt, below: 8pt)

#let small(words) = text(size: 8.5pt, fill: grey, words)
#let bold(words) = text(weight: "bold", words)

#let cell(value) = if type(value) == dictionary {
  value.text
  if value.detail != "" { linebreak() + small(name(value.detail)) }
} else { value }

#let parties(paper) = grid(
  columns: (1fr, 1fr),
  column-gutter: 24pt,
  row-gutter: 7pt,
  small("To"), small("From"),
  {
    text(size: 12pt, bold(name(paper.recipient)))
    if paper.customer_id != paper.recipient { linebreak() + small[Customer #name(paper.customer_id)] }
  },
  text(size: 12pt, bold(name(paper.sender))),
)

#let overview(paper) = grid(
  columns: (1fr, 1fr),
  column-gutter: 24pt,
  block(fill: pale, inset: 12pt, radius: 3pt, width: 100%, {
    paper.headline.label
    block(above: 9pt, text(size: 22pt, fill: navy, bold(paper.headline.amount)))
    for message in paper.messages { block(above: 10pt, message) }
  }),
  table(
    columns: (1fr, auto),
    align: (left, right),
    inset: (x: 0pt, y: 4pt),
    ..for line in paper.summary {
      if line.is_total {
        (table.hline(stroke: 0.5pt + rule), bold(line.label), bold(line.amount))
      } else { (line.label, line.amount) }
    }
  ),
)

#let details(part) = {
  let rows = part.sites.map(site => site.rows).join()
  let used = range(part.columns.len()).filter(column => rows.any(row => row.at(column) != none))
  let shown(row) = used.map(column => row.at(column))
  let width = used.len()
  let total(label, amount, ..style) = (
    table.cell(colspan: width - 1, ..style, label),
    table.cell(..style, amount),
  )
  heading(level: 2, part.heading)
  block(sticky: true, below: 8pt, small(part.notes.join(" ")))
  set text(size: 9pt)
  set table.cell(breakable: false)
  table(
    columns: (1fr, ..(auto,) * (width - 1)),
    align: (column, _) => if column < part.first_figure { left } else { right },
    table.header(..shown(part.columns).map(title => table.cell(fill: navy, text(fill: white, bold(title))))),
    ..for site in part.sites {
      // On a line of both directions, Chrome copies the words backwards.
      let gap = if right-to-left in site.name { linebreak() } else { h(8pt) }
      let meter = if site.meter_id != site.name { gap + small[meter #name(site.meter_id)] }
      (table.header(level: 2, table.cell(colspan: width, fill: pale, bold(name(site.name)) + meter)),)
      site.rows.map(shown).flatten().map(cell)
      if site.total != none and site.rows.len() > 1 and part.sites.len() > 1 {
        total("Site total", site.total, stroke: (top: 0.5pt + rule))
      }
    },
    ..if part.total != none {
      (table.footer(repeat: false, ..total(..part.total.map(bold), stroke: (top: 0.8pt + navy))),)
    }
  )
}

#for (number, paper) in papers.enumerate() {
  let end = label("end-" + str(number))
  let status = if paper.is_draft { text(fill: alert, bold(paper.status)) } else { paper.status }
  set page(
    paper: "us-letter",
    margin: (x: 54pt, top: 54pt, bottom: 60pt),
    footer: small(grid(
      columns: (1fr, auto),
      column-gutter: 12pt,
      [#name(paper.short_name) · #paper.month · #status],
      context [Page #counter(page).display() of #counter(page).at(end).first()],
    )),
  )
  pagebreak(weak: true)
  counter(page).update(1)
  if number == 0 { keep-missing-characters }
  grid(
    columns: (1fr, auto),
    align: (left + bottom, right + bottom),
    heading(level: 1, [Payout statement, #paper.month]),
    if paper.is_draft { box(stroke: 1pt + alert, inset: 6pt, text(size: 12pt, status)) } else { status },
  )
  block(above: 8pt, below: 8pt, line(length: 100%, stroke: 1pt + navy))
  small("For demand response in Ontario's capacity market. Amounts are in Canadian dollars, and a minus lowers your pay.")
  block(above: 16pt, below: 18pt, parties(paper))
  overview(paper)
  for part in paper.tables { details(part) }
  [#metadata(none)#end]
}
