// Keys for a project's list, and for going from one of its positions to the next.
const rows = [...document.querySelectorAll("#positions tbody tr")];
const currentRow = () => document.activeElement.closest("#positions tbody tr");
const enter = (row) => row?.querySelector("th a").focus();

function move(by) {
  const index = rows.indexOf(currentRow());
  enter(rows[index < 0 ? 0 : index + by]);
}

const inList = {
  j: () => move(1),
  k: () => move(-1),
  x: () => currentRow()?.querySelector("input[name=position]").click(),
  a: () => document.querySelector(".selection button").focus(),
  "/": () => document.querySelector("input[type=search]").focus(),
};

// A key must never lead away from a comment that is being written.
const isWriting = () => [...document.querySelectorAll("textarea")].some((field) => field.value !== field.defaultValue);

document.addEventListener("keydown", (event) => {
  const isTyping = event.target.matches("textarea, select, input:not([type=checkbox])");
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  const link = [...document.querySelectorAll(".place a")].find((a) => a.ariaKeyShortcuts === event.key);
  const act = rows.length ? inList[event.key] : link && !isWriting() && (() => link.click());
  if (act) {
    event.preventDefault();
    act();
  }
});

for (const hint of document.querySelectorAll(".keys, .place kbd")) hint.hidden = false;
addEventListener("load", () => enter(rows.find((row) => `#${row.id}` === location.hash)));
