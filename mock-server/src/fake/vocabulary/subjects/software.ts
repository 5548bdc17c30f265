import { day, hour, type Subjects } from "../entry.js";

/** Programs, machines and what they report. */
export const software: Subjects = {
  "repository repo package plugin module extension dependency app microservice": {
    name: `web-client | billing-api | image-resizer | auth-service | docs-site | data-import |
      mobile-app | search-index | report-builder | mail-sender | ui-kit | cli-tools`,
    description: "The source of {name}. | {name} is used in production.",
    owner: "{username}",
    language: "TypeScript | F# | Python | Go | Rust",
    kind: "Library | Service | Tool",
  },
  commit: {
    name: `Fix the date format | Add a search box | Update the docs | Remove unused code |
      Speed up the import | Handle empty lists`,
    text: "{name}",
  },
  "release build deployment pipeline": {
    name: "Build {100-999} | Nightly build | Release {version}",
    note: "Fixes two bugs and speeds up search. | Adds export to CSV.",
    description: "{note}",
    status: "Queued | Running | Succeeded | Failed",
    duration: [1, 14],
  },
  "job import export sync backup batch run migration process worker operation": {
    name: `Nightly backup | Import customers | Send reminders | Rebuild the index | Export orders |
      Clean up old files | Sync calendars | Monthly report | Refresh prices | Resize images |
      Check links | Archive logs`,
    description: "{name} runs every night. | {name} was started by {person}.",
    trigger: "Scheduled | Manual",
    status: "Queued | Running | Succeeded | Failed",
    duration: [0.2, 12],
  },
  "server host cluster instance vm": {
    name: "web-{10-99} | db-{10-99} | worker-{10-99} | cache-{10-99}",
    address: "{ip}",
    region: "eu-west-1 | us-east-1 | ap-south-1",
    status: "Running | Stopped | Starting",
  },
  cloud: {
    name: "web-prod | api-staging | assets | orders-db | logs | build-cache",
    region: "eu-west-1 | us-east-1 | eu-central-1",
    location: "{region}",
    kind: "Storage bucket | Virtual machine | Database | Queue",
    service: "storage | compute | database | queue",
    status: "Creating | Running | Stopped",
    reason: "Started by a user | Update complete",
  },
  "device sensor meter gateway camera printer thermostat": {
    name: "Kitchen {noun} | Hall {noun} | Office {noun} | Garage {noun} | Roof {noun} | Lab {noun}",
    address: "{ip}",
    model: "{AA}-{1-9}00",
    location: "Kitchen | Hall | Office | Garage | Roof",
    kind: "Temperature | Humidity | Motion | Power",
    status: "Online | Offline",
  },
  "database db schema": {
    name: "main | orders | analytics | staging | archive | reporting",
    size: [1_000_000, 900_000_000],
  },
  "column field property parameter param variable argument": {
    name: `title | status | createdAt | amount | email | quantity | ownerId | description | price |
      dueDate | country | isActive`,
    description: "The {name} of a record.",
    kind: "string | number | boolean | date",
  },
  "attribute trait characteristic": {
    name: `Colour | Size | Weight | Strength | Speed | Material | Shape | Durability | Style |
      Length | Texture | Range`,
  },
  "health healthcheck": { status: "Healthy | Healthy | Degraded" },
  "setting config configuration preference featureflag feature": {
    name: `Dark mode | Email alerts | Auto-save | Two-step sign-in | Weekly digest | Beta features |
      Compact view | Sounds | Public profile | Offline mode | Reminders | Usage statistics`,
    key: "ui.theme | mail.enabled | page.size | backup.daily | search.fuzzy | locale.default",
    description: "Turns {name} on or off.",
  },
  "log logentry audit auditlog activity history trace domainevent": {
    name: `Signed in | Record created | Settings changed | File uploaded | Record updated |
      Export finished | Password changed | Record deleted | Invitation sent | Comment added |
      Signed out | Backup finished`,
    text: "{name}",
    description: "{name}",
    level: "Info | Warning | Error | Debug",
    kind: "Created | Updated | Deleted",
    source: "web | api | scheduler",
    duration: [0.001, 0.03],
  },
  "error exception failure warning fault validation": {
    name: "{error}",
    text: "{error}",
    description: "{error}",
    reason: "{error}",
    kind: "Validation | NotFound | Timeout | Conflict",
    code: "NOT_FOUND | INVALID_INPUT | TIMEOUT | CONFLICT",
  },
  "session token jwt": { duration: [30, 8 * hour], kind: "Bearer" },
  "certificate license licence": { duration: [90 * day, 730 * day] },
  "metric measurement reading statistic kpi indicator": {
    name: `Visitors | Revenue | Orders | Response time | Sign-ups | Temperature | Uptime | Errors |
      Page views | Refunds | Active users | Downloads`,
    value: [5, 95, 0.1],
  },
  "chart dashboard widget graph dataset": {
    name: `Sales by month | Active users | Orders by region | Top products | Costs this year |
      Weekly traffic | Open tickets | Stock levels | Sign-ups | Revenue | Response times | Overview`,
    kind: "Line | Bar | Pie",
  },
  "folder directory subfolder bucket": {
    name: `Documents | Photos | Invoices | Reports | Archive | Projects | Shared | Drafts |
      Downloads | Contracts | Templates | Backups`,
  },
};
