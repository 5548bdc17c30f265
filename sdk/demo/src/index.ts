export {
  Account,
  Credentials,
  Employment,
  Highlights,
  JobState,
  JobSummary,
  NewTodo,
  PeopleOrder,
  PeoplePage,
  PeopleQuery,
  Person,
  PhoneKind,
  Role,
  Team,
  Todo,
} from "./contract.gen.js";
export { counterApi, jobsApi, personsApi, sessionApi, todosApi, totalsApi } from "./procedures.js";
export { admins, editors } from "./roles.js";
export { AccountDraft, filesApi, greetingApi, liveApi, SharedFile, usersApi } from "./routes.js";
export { blankPerson } from "./blank-person.js";
export { slipsIn } from "./slips.js";
export { Encoding, encodingNames, readText } from "./text.js";
export {
  ImportChoices,
  ImportField,
  importFields,
  ImportPreview,
  ImportReport,
  transferApi,
} from "./transfer.js";
