// Conveniences for forms. The pages work without them.

/**
 * Adds a button that shows what is typed in a password field.
 * @param {HTMLInputElement} input
 */
function addReveal(input) {
  const button = document.createElement("button");
  /** @param {boolean} shown */
  const reveal = (shown) => {
    input.type = shown ? "text" : "password";
    button.textContent = input.getAttribute(shown ? "data-hide" : "data-show");
  };
  button.type = "button";
  button.className = "reveal";
  button.setAttribute("aria-controls", input.id);
  button.addEventListener("click", () => reveal(input.type === "password"));
  // A browser remembers what a text field submits.
  input.form?.addEventListener("submit", () => reveal(false));
  reveal(false);
  input.after(button);
}

/**
 * A page with errors is the uncached reply to a POST, so Back would find the browser's own
 * "resubmit the form?" page. Replacing the history entry turns it into a GET.
 */
function forgetPost() {
  const url = new URL(location.href);
  const next = document.querySelector("input[name=next]")?.getAttribute("value");
  if (next) url.searchParams.set("next", next);
  history.replaceState(null, "", url);
}

/**
 * A redirect brings the fragment of the app's URL along to this page, and no server ever sees it.
 * It belongs to the destination.
 */
function keepFragment() {
  const here = new URL(location.href);
  const next = here.searchParams.get("next");
  if (!next || next.includes("#")) return;
  // The server's limit on a destination. A longer link would not get past a proxy.
  if (new URLSearchParams({ next: next + here.hash }).toString().length > 7000) return;
  for (const input of document.querySelectorAll("input")) {
    if (input.name === "next") input.value += here.hash;
  }
  for (const link of document.links) {
    const url = new URL(link.href);
    if (!url.searchParams.has("next")) continue;
    url.searchParams.set("next", url.searchParams.get("next") + here.hash);
    link.href = url.href;
  }
}

/**
 * A captcha's token is good once, so the second half of a double click would be refused.
 * @param {HTMLFormElement} form
 */
function ignoreDoubleClick(form) {
  let last = -Infinity;
  form.addEventListener("submit", (event) => {
    if (event.timeStamp - last < 3000) event.preventDefault();
    else last = event.timeStamp;
  });
}

for (const form of document.forms) {
  if (form.querySelector("[data-sitekey]")) ignoreDoubleClick(form);
  if (form.hasAttribute("data-posts-itself")) form.submit();
}
if (location.hash) keepFragment();
if (document.querySelector(".error, main > .alert")) forgetPost();

for (const input of document.querySelectorAll("input")) {
  if (input.type === "password") addReveal(input);
}
