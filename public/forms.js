// Adds a button that shows what is typed in a password field. The pages work without it.

/** @param {HTMLInputElement} input */
function addReveal(input) {
  const button = document.createElement("button");
  /** @param {boolean} shown */
  const reveal = (shown) => {
    input.type = shown ? "text" : "password";
    button.textContent = shown ? "Hide" : "Show";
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

for (const input of document.querySelectorAll("input")) {
  if (input.type === "password") addReveal(input);
}
