// Keeps the fields in the browser's own storage, and hands them over as files. The server sees no file.

const PREFIX = "jampar.";

const read = (field) => (field.type === "checkbox" ? String(field.checked) : field.value);

function write(field, value) {
  if (field.type === "checkbox") field.checked = value === "true";
  else field.value = value;
}

// `changed` is called when another tab changes a field, and `failed` if the browser will not keep one.
export function keep(field, changed, failed) {
  const key = PREFIX + field.id;
  try {
    const stored = localStorage.getItem(key);
    if (stored !== null) write(field, stored);
  } catch {
    failed();
  }
  field.addEventListener("input", () => {
    try {
      localStorage.setItem(key, read(field));
    } catch {
      failed();
    }
  });
  addEventListener("storage", (event) => {
    if (!changed || event.key !== key) return;
    write(field, event.newValue ?? "");
    changed();
  });
}

// Sets a field as if it had been typed in.
export function fill(field, value) {
  field.value = value;
  field.dispatchEvent(new Event("input"));
}

export function download(name, text) {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text.endsWith("\n") ? text : `${text}\n`], { type: "text/plain" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
