// Runs a passkey ceremony, and submits its result in an ordinary form. Where the browser has no
// passkeys, the parts of the page that need them stay hidden.
//
// WebAuthn's JSON is converted here: older browsers lack the methods for it, and the credentials
// that password managers make often inherit ones that throw.

/** @param {string} text base64url */
function decode(text) {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0)).buffer;
}

/** @param {ArrayBuffer | ArrayBufferView | number[] | string} value bytes, or their base64 */
function encode(value) {
  if (!value) throw new TypeError("The credential is incomplete");
  if (typeof value !== "string") {
    const bytes = ArrayBuffer.isView(value)
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : new Uint8Array(value);
    value = btoa(String.fromCharCode(...bytes));
  }
  return value.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {any} json options for either ceremony */
function parseOptions(json) {
  /** @param {{ id: string }} holder */
  const withId = (holder) => ({ ...holder, id: decode(holder.id) });
  const options = { ...json, challenge: decode(json.challenge) };
  if (json.user) options.user = withId(json.user);
  for (const list of ["allowCredentials", "excludeCredentials"]) {
    if (json[list]) options[list] = json[list].map(withId);
  }
  return options;
}

/**
 * @template T
 * @param {() => T} read something that may be missing, or throw
 */
function optional(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/**
 * Only what the server reads.
 * @param {any} credential
 * @param {boolean} isNew
 */
function describe(credential, isNew) {
  const { response } = credential;
  const id = encode(optional(() => credential.rawId) ?? credential.id);
  const names = isNew ? ["attestationObject"] : ["authenticatorData", "signature", "userHandle"];
  const parts = ["clientDataJSON", ...names].map((name) => [name, encode(response[name])]);
  const transports = optional(() => [...response.getTransports()]);
  return { id, rawId: id, type: "public-key", response: { ...Object.fromEntries(parts), transports } };
}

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
  const isNew = field.dataset.ceremony === "create";
  const request = { publicKey: parseOptions(publicKey), signal };
  /** @type {any} */
  const credential = await (isNew
    ? navigator.credentials.create(request)
    : navigator.credentials.get({ ...request, mediation }));
  field.value = JSON.stringify(optional(() => describe(credential, isNew)) ?? credential.toJSON());
  form.state.value = state;
  form.submit();
}

async function canAutofill() {
  try {
    return await PublicKeyCredential.isConditionalMediationAvailable();
  } catch {
    return false;
  }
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
    if (!address || !(await canAutofill())) return;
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

if (window.PublicKeyCredential && navigator.credentials) {
  for (const part of document.querySelectorAll("[data-needs-passkeys]")) part.removeAttribute("hidden");
  const field = document.querySelector("[data-ceremony]");
  if (field instanceof HTMLInputElement) attach(field);
}
