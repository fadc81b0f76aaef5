// The rule sets behind the amounts in view, and how far each can be relied on.

const BASES = {
  text: ["Text", "Built from the rule's own words."],
  reported: ["Reported", "Built from a public report of a change."],
  carried: ["Carried", "No change is known, and the text could not be checked."],
};

function ruleSetsOf(rows) {
  const bySet = grouped(inView(rows), "rule_set");
  return data.rule_sets
    .filter(({ rule_set }) => bySet.has(rule_set))
    .map((set) => ({ ...set, seasons: distinct(bySet.get(set.rule_set), "obligation_period") }));
}

function rulesNote() {
  const sets = ruleSetsOf(data.amounts).map((set) => `${set.rule_set} (${set.basis})`);
  return sets.length > 0 && note(`Settled by the ${sets.length > 1 ? "rule sets" : "rule set"} ${sets.join(", ")}. See Rules, below.`);
}

function rulesSection() {
  const sets = ruleSetsOf([...data.amounts, ...data.auctions]);
  if (!sets.length) return null;
  return [
    lead("The rules that these amounts were worked out by, and what each set was built from."),
    listing("rules", [
      ["Rule set", (set) => [set.rule_set, element("small", set.seasons.map(periodName).join(", "))]],
      ["Basis", (set) => [badge(BASES[set.basis][0]), element("small", BASES[set.basis][1])], "prose"],
      ["What it is", (set) => [set.summary, element("small", `Source: ${set.source}.`)], "prose"],
    ], sets),
  ];
}
