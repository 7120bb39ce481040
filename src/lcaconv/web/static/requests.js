// Talking to the server. Whatever goes wrong is thrown as a sentence for the user.

const GONE = "lcaconv does not answer. Start it again with “lcaconv serve”, and choose your files there.";
const POLL_MS = 200;

async function ask(address, options) {
  const response = await fetch(address, options).catch(() => {
    throw new Error(GONE);
  });
  const answer = await response.json().catch(() => ({ error: "lcaconv met an error of its own." }));
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

export const settings = await ask("/settings");

// Takes [name, File] pairs, and gives the id of the upload.
export function upload(files, signal, onProgress = () => {}) {
  const list = JSON.stringify(files.map(([name, file]) => [name, file.size]));
  const body = new Blob([list, "\n", ...files.map(([, file]) => file)]);
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    if (body.size > settings.limits.bytes) {
      throw new Error(`This is more than the limit of ${settings.limits.size}. Pack it as a zip archive.`);
    }
    // fetch() does not tell how much has been sent.
    const request = new XMLHttpRequest();
    request.open("POST", "/uploads");
    request.responseType = "json";
    request.upload.onprogress = (event) => onProgress(event.loaded / body.size);
    request.onload = () => request.status === 201
      ? resolve(request.response.id)
      : reject(new Error(request.response?.error ?? "The upload was refused."));
    request.onerror = () => reject(new Error("A file has changed since you chose it, or lcaconv has stopped."));
    request.onabort = () => reject(signal.reason);
    signal.addEventListener("abort", () => request.abort());
    request.send(body);
  });
}

// Runs a job to its end. Aborting the signal cancels it.
export async function run(order, signal, onProgress = () => {}) {
  signal.throwIfAborted();
  const { id } = await ask("/jobs", { method: "POST", body: JSON.stringify(order) });
  for (;;) {
    const job = await ask(`/jobs/${id}`, { method: signal.aborted ? "DELETE" : "GET" });
    signal.throwIfAborted();
    if (job.state === "done") return { ...job, address: `/jobs/${id}` };
    if (job.state !== "running") throw new Error(job.error ?? "Cancelled.");
    onProgress(job.progress);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
