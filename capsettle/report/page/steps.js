// A line's steps, as `capsettle explain` gives them. The address lists those that are open, by their paths.

const LIKE_STEPS_SHOWN = 12;
// How a step names another line of the same market.
const OTHER_LINE = /^(\w+) of (.*), (\d{4}-\d\d)(-\d\d)?(?: hour (\d+))?$/s;

async function explanation(line, asked) {
  const root = line.step === null ? undefined : await stepAt(line.step);
  const ruleSet = line.book === "issued" ? statementOf.get(line.billing_period).rule_sets[line.rule_set]
    : data.rule_sets.find(({ rule_set }) => rule_set === line.rule_set);
  return [
    line.marks.map((mark) => caution(`${mark} lie under this amount.`)),
    root ? element("ul.tree", await stepItem(root, "", line, listIn(asked.steps)))
      : line.step === null ? caution(data.steps_fault ?? "This line has no steps.") : cutOff("Its steps are", line),
    note(ruleSet ? `Rule set ${line.rule_set} (${ruleSet.basis}): ${ruleSet.summary} Source: ${ruleSet.source}.`
      : "An earlier capsettle settled this, and recorded no rule set."),
  ];
}

const cutOff = (what, line) => noRoom(`${what} left out, to keep this file small enough to mail.`, [line]);

function stepValue({ value, unit }) {
  const [, sign, whole, fraction = ""] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(value) ?? [];
  if (!whole || !unit) return [value, unit].filter(Boolean).join(" ");
  const figure = `${BigInt(whole).toLocaleString("en-CA")}${unit === "$" ? `.${fraction.padEnd(2, "0")}` : fraction && `.${fraction}`}`;
  return `${sign && "−"}${unit === "$" ? `$${figure}` : `${figure} ${unit}`}`;
}

// A true-up or an uplift rests on other lines, which have steps of their own.
function otherLine(step, line) {
  const [, open, of, months, day, hour] = (step.kind === "other_line" && line.book === "today" && OTHER_LINE.exec(step.name)) || [];
  const asked = { open, by: "", of, months, season: "", on: day ? months + day : "", hour: hour ?? "" };
  return open && totalsAsked(asked).length > 0 && asked;
}

async function stepItem(step, path, line, openPaths) {
  const isOpen = step.inputs.length > 0 && (!path || openPaths.includes(path));
  const toggle = (item) => () => go({ steps: toggled(view.steps, item) }, { isNewEntry: false });
  const name = path && step.inputs.length ? button(`step ${path}`, step.name, toggle(path)) : element("span", step.name);
  name.classList.add("name");
  if (name.onclick) name.setAttribute("aria-expanded", isOpen);
  const other = otherLine(step, line);
  return element("li",
    element("div.step",
      element("div", name, step.formula && [" ", element("span.formula", step.formula)]),
      step.value !== null && element("span.value", other ? opener(other, stepValue(step)) : stepValue(step)),
      (step.section || step.origin) && element("p.sources", step.section && element("span.rule", step.section), step.origin && element("span.origin", step.origin)),
      step.assumption?.split("\n").map((text) => element("p.assumption", text))),
    isOpen && element("ul", await inputItems(step, path, line, openPaths, toggle)));
}

// What is folded at first: the rest of a run with the same figures, and the rest of a long list of one kind.
function foldsOf(inputs) {
  const figures = (step) => JSON.stringify([step.kind, step.value, step.formula, step.assumption]);
  const runs = [];
  for (const input of inputs) {
    if (input.inputs.length && runs.length && figures(runs.at(-1)[0]) === figures(input)) runs.at(-1).push(input);
    else runs.push([input]);
  }
  const long = [...grouped(inputs, "kind").values()].filter((like) => like.length > 2 * LIKE_STEPS_SHOWN);
  const longKinds = new Set(long.map(([{ kind }]) => kind));
  return [
    ...long.map((like) => ({ steps: like.slice(LIKE_STEPS_SHOWN), words: "like these" })),
    ...runs.filter((run) => run.length > 3 && !longKinds.has(run[0].kind)).map((run) => ({ steps: run.slice(1), words: "with the same figures" })),
  ].map((fold) => ({ ...fold, path: `${fold.steps[0].path}-on` }));
}

async function inputItems(step, path, line, openPaths, toggle) {
  const inputs = (await Promise.all(step.inputs.map(stepAt))).map((input, place) => input && { ...input, path: `${path && `${path}.`}${place + 1}` });
  const held = inputs.filter(Boolean);
  const folds = foldsOf(held).filter((fold) => !openPaths.includes(fold.path));
  const hidden = new Set(folds.flatMap((fold) => fold.steps));
  const more = (input) => folds.filter((fold) => fold.steps[0] === input).map((fold) =>
    element("li.more", button(`step ${input.path}`, `Show ${fold.steps.length.toLocaleString("en-CA")} more ${fold.words}`, toggle(fold.path))));
  const lacking = inputs.length - held.length;
  return [
    await Promise.all(held.map((input) => (hidden.has(input) ? more(input) : stepItem(input, input.path, line, openPaths)))),
    lacking > 0 && element("li", cutOff(`${counted(lacking, "step")} under this ${lacking === 1 ? "is" : "are"}`, line)),
  ];
}
