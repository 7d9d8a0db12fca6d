// The address holds the case, so that links, reload and Back work.
const LONGEST_NEXT = 2000; // Django follows no longer one.
const caseIn = (address) => address.search + (address.search === "?z=" ? address.hash : "");
let shown = caseIn(location);
let stepSource = null;

// All typing in one field is one step of the history.
export function keepAddress(address, source) {
  const next = new URL(address, location);
  if (caseIn(next) === shown && next.pathname === location.pathname) return;
  history[source === stepSource ? "replaceState" : "pushState"](null, "", next);
  stepSource = source;
  shown = caseIn(location);
}

addEventListener("popstate", () => {
  if (caseIn(location) !== shown) location.reload();
});

// A case too long for a request line stands in the fragment, which only a script can send.
export function openLongAddress(form) {
  if (location.search !== "?z=" || !location.hash) return;
  if (!document.getElementById("opening-problems") || sessionStorage.opening === location.hash) {
    delete sessionStorage.opening;
    history.replaceState(null, "", location.href); // So that a reload does not post again.
    return;
  }
  sessionStorage.opening = location.hash;
  const opener = Object.assign(document.createElement("form"), { method: "post", hidden: true });
  opener.action = location.href;
  opener.append(Object.assign(document.createElement("input"), { name: "z", value: location.hash.slice(1) }));
  form.after(opener);
  opener.submit();
}

export function returnAfterLogin(address) {
  const login = document.getElementById("log-in-again").pathname;
  document.querySelector(`.site-header a[href="${login}"]`)?.addEventListener("click", ({ currentTarget }) => {
    if (address().length < LONGEST_NEXT) currentTarget.search = new URLSearchParams({ next: address() });
  });
}

export function setUpCopyLink(address, isCurrent) {
  const button = document.getElementById("copy-link");
  if (!button) return;
  const label = button.querySelector("span");
  const words = label.textContent;

  function confirmCopy(isDone) {
    label.textContent = isDone ? button.dataset.done : words;
    button.classList.toggle("is-done", isDone);
  }

  async function copy() {
    const link = new URL(address(), location).href;
    try {
      await navigator.clipboard.writeText(link);
      confirmCopy(true);
      setTimeout(confirmCopy, 2000, false);
    } catch {
      prompt(words, link); // Without HTTPS there is no clipboard.
    }
  }

  button.hidden = false;
  button.addEventListener("click", () => {
    if (isCurrent()) copy();
    else document.body.addEventListener("workbench:changed", copy, { once: true });
  });
}
