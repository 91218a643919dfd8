// Asks the server a question whenever its fields have stopped changing.

export const PAUSE_MS = 250;

// Returns the function to call on each change. `busy` is the element that waits for the answer.
export function asker(route, busy, question, answered) {
  let timer = 0;
  let edits = 0;
  let asking = false;

  // One question is out at a time, so fast typing cannot pile work on the server.
  async function ask() {
    if (asking) return;
    asking = true;
    const asked = edits;
    const reply = await post(route, question());
    asking = false;
    if (asked !== edits) return ask();
    answered(reply);
    busy.ariaBusy = "false";
  }

  return (pause = PAUSE_MS) => {
    edits += 1;
    busy.ariaBusy = "true";
    clearTimeout(timer);
    timer = setTimeout(ask, pause);
  };
}

// The question is an object, or a file.
export async function post(route, question) {
  const isFile = question instanceof Blob;
  const headers = { "Content-Type": isFile ? "application/octet-stream" : "application/json" };
  try {
    return await (await fetch(route, { method: "POST", headers, body: isFile ? question : JSON.stringify(question) })).json();
  } catch {
    return { error: "The server does not answer. Is `jampar serve` still running?" };
  }
}
