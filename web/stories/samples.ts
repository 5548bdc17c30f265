import { clients } from "../src/api/clients";

const logo = `<svg xmlns="http://www.w3.org/2000/svg" width="240" height="240" viewBox="0 0 2 2">
<circle cx="1" cy="1" r="1" fill="#0b6660"/></svg>`;

const newStarters = `First name;Last name;Email;Born
Zoé;Exemple;zoe@example.com;1990-03-25
Max;Exemple;max@example.com;03/04/1991
Léa;Exemple;lea;
`;

/** Shares a text and an image. */
export async function uploadFiles(): Promise<void> {
  const files = [
    new File(["Tea is at four."], "Office notes.txt", { type: "text/plain" }),
    new File([logo], "Logo.svg", { type: "image/svg+xml" }),
  ];
  for (const [index, file] of files.entries()) {
    await clients.files.upload({ params: { id: `sample-${index}` }, body: { file } });
  }
}

/** Imports a file with a good row, one with a bad cell, and a bad one. */
export async function importPeople(): Promise<void> {
  await clients.transfer.startImport({
    body: { file: new File([newStarters], "New starters.csv") },
  });
}

/** Starts a job that succeeds, one that fails once, and one that is poisoned. */
export async function startTrials(): Promise<void> {
  for (const failures of [0, 1, 3]) await clients.jobs.startTrial(failures);
}

/** Removes the todos that the demo starts with. */
export async function clearTodos(): Promise<void> {
  for (const { id } of await clients.todos.getTodos()) await clients.todos.deleteTodo(id);
}
