import { fullName } from "../../values/people.js";
import { day, type Subject, type Subjects } from "../entry.js";

const person: Subject = {
  name: fullName,
  title: "{jobtitle}",
  description: `{name} lives in {city} and enjoys {hobby}. | {name} joined {2-9} years ago. |
    {name} is based in {city}. | {name} spends most weekends {hobby}.`,
  note: `Prefers to be contacted by email. | Best reached in the morning. | Away until next week. |
    Asked for a call back. | Details confirmed by phone.`,
  status: "Active | Invited | Inactive",
  kind: "Member | Guest | Staff",
  number: "{1-9}{####}",
  weight: [52, 98, 0.1],
  height: [155, 195],
  age: [19, 80],
};

/** People, and the groups that they form. */
export const people: Subjects = {
  [`person user member contact profile friend attendee participant subscriber follower
    owner creator editor reviewer approver assignee reporter requester sender recipient receiver
    organizer organiser moderator admin administrator operator agent resident tenant landlord
    donor volunteer applicant candidate traveller traveler driver rider buyer seller
    bidder borrower lender holder cardholder beneficiary guardian spouse father mother
    voter winner loser opponent speaker presenter interviewer referee judge witness lawyer
    committer contributor maintainer collaborator uploader commenter caller reader persona
    individual human people principal me who by giver signer registrant submitter expert leader his her
    respondent claimant inviter invitee purchaser`]: person,
  [`employee staff worker colleague manager supervisor boss engineer developer designer technician
    consultant contractor rep representative salesperson salesman cashier clerk accountant
    analyst chef cook waiter mechanic pilot captain courier officer inspector researcher
    teacher instructor tutor lecturer professor coach trainer mentor therapist`]: {
    ...person,
    status: "Active | On leave | Left",
    kind: "Full-time | Part-time | Contractor",
    role: "{jobtitle}",
    position: "{jobtitle}",
    rate: [20, 120, 0.5],
    age: [22, 64],
  },
  "guest visitor passenger": { ...person, title: "{salutation}" },
  "customer client shopper prospect lead": {
    ...person,
    kind: "Retail | Business | Wholesale",
    title: "{salutation}",
    segment: "Retail | Business | Wholesale",
  },
  "student pupil learner": { ...person, age: [16, 26], year: [1, 4], grade: [55, 100] },
  "kid baby infant": { ...person, age: [1, 12], weight: [9, 40, 0.1], height: [75, 150] },
  "actor actress cast crew castmember crewmember director producer writer composer performer illustrator translator narrator photographer":
    {
      ...person,
      role: "Detective Hale | The narrator | Aunt Rose | Captain Reed | Young Thomas | Dr Marsh",
      job: "Director | Producer | Writer | Editor | Composer | Cinematographer",
      department: "Directing | Production | Writing | Editing | Sound | Camera",
    },
  author: {
    ...person,
    description: `{name} is the author of {2-9} books. | {name} writes about travel and food. |
      {name} lives and writes in {city}.`,
  },
  [`company organization organisation org business firm employer supplier vendor manufacturer
    maker brand partner agency merchant payee payer sponsor distributor
    counterparty insurer carrier studio issuer retailer dealer corporation`]: {
    name: "{company.name}",
    description: `{name} is a family business in {city}. | {name} has {12-400} employees. |
      {name} has served the region for {5-40} years.`,
    kind: "{industry}",
    status: "Active | Pending | Inactive",
    number: "{1-9}{#######}",
    size: [5, 500],
  },
  "team squad workgroup": {
    name: `Platform | Design | Customer Care | Growth | Mobile | Payments | Research | Operations |
      Data | Security | Onboarding | Content | Infrastructure | Quality`,
    description: "The {name} team meets every Monday. | The {name} team has {3-12} members.",
    size: [3, 12],
  },
  "department division faculty costcenter costcentre": {
    name: `Sales | Marketing | Finance | Engineering | Human Resources | Support | Legal |
      Operations | Purchasing | Research | Logistics | IT | Design | Facilities`,
    description: "{name} is based in {city}. | {name} has {4-60} members of staff.",
    size: [4, 60],
  },
  "group community circle": {
    name: `Beginners | Weekend Walkers | Book Club | Volunteers | Regulars | Family | Managers |
      New Members | Organisers | Alumni | Neighbours | Early Birds | Friends | Partners`,
    description: "{name} is open to everyone. | {name} meets once a month in {city}.",
    size: [3, 30],
  },
  "role userrole": {
    name: `Admin | Editor | Viewer | Member | Manager | Owner | Moderator | Guest | Support |
      Auditor | Contributor | Billing`,
    description: "What someone with the {name} role may do.",
  },
  "permission scope claim privilege right": {
    name: `users.read | users.write | reports.read | reports.export | settings.read |
      settings.write | orders.read | orders.write | files.read | files.write | billing.read |
      billing.write`,
    description: "Grants {name} to a role.",
    value: "{name}",
  },
  "vacancy jobposting joboffer joblisting opening": {
    name: "{jobtitle}",
    description: `We are looking for a {name} in {city}. | Join a small team as our next {name}.`,
    kind: "Full-time | Part-time | Contract | Internship",
    status: "Open | Interviewing | Filled",
  },
  "leave absence holiday vacation timeoff": {
    name: `Summer holiday | Long weekend | Family visit | Spring break | Moving house | Ski trip |
      Wedding | Study leave | City break | Winter holiday | Parental leave | Day off`,
    description: "Out of the office, with cover arranged. | Away, and reachable by email.",
    reason: "{name}",
    kind: "Annual leave | Sick leave | Parental leave | Unpaid leave",
    status: "Requested | Approved | Rejected",
    duration: [1 * day, 14 * day],
  },
};
