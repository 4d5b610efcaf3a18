// Runs a passkey ceremony, and submits its result in an ordinary form. Where the browser has no
// passkeys, the parts of the page that need them stay hidden.

/**
 * @param {HTMLInputElement} field the form's `credential` field
 * @param {AbortSignal} signal
 * @param {CredentialMediationRequirement} [mediation]
 */
async function perform(field, signal, mediation) {
  const form = /** @type {HTMLFormElement} */ (field.form);
  const reply = await fetch(`${form.action}/options`, { signal });
  if (reply.redirected) return location.reload();
  const { publicKey, state } = await reply.json();
  const credential = await (field.dataset.ceremony === "create"
    ? navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(publicKey), signal })
    : navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(publicKey), signal, mediation }));
  field.value = JSON.stringify(credential);
  form.state.value = state;
  form.submit();
}

/** @param {HTMLInputElement} field */
function attach(field) {
  let running = new AbortController();
  let renewal = 0;
  // A browser runs one ceremony at a time.
  const restart = () => {
    clearTimeout(renewal);
    running.abort();
    running = new AbortController();
    return running.signal;
  };
  const offerAutofill = async () => {
    const address = document.querySelector("#email");
    if (!address || !(await PublicKeyCredential.isConditionalMediationAvailable?.())) return;
    address.setAttribute("autocomplete", "username webauthn");
    perform(field, restart(), "conditional").catch(() => {});
    // A challenge lasts ten minutes.
    renewal = setTimeout(offerAutofill, 480_000);
  };
  field.form?.addEventListener("submit", (event) => {
    event.preventDefault();
    const signal = restart();
    perform(field, signal).catch(() => {
      if (signal.aborted) return;
      field.form?.querySelector(".alert")?.removeAttribute("hidden");
      offerAutofill();
    });
  });
  offerAutofill();
}

if ("parseRequestOptionsFromJSON" in (window.PublicKeyCredential ?? {})) {
  for (const part of document.querySelectorAll("[data-needs-passkeys]")) part.removeAttribute("hidden");
  const field = document.querySelector("[data-ceremony]");
  if (field instanceof HTMLInputElement) attach(field);
}
