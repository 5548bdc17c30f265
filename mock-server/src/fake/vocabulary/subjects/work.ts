import { day, hour, type Subjects } from "../entry.js";

/** Tasks, meetings and learning. */
export const work: Subjects = {
  "task todo todoitem chore subtask checklistitem workitem": {
    name: `Book the meeting room | Send the monthly report | Call the dentist | Buy groceries |
      Review the proposal | Water the plants | Update the website | Pay the electricity bill |
      Prepare the slides | Order printer paper | Renew the passport | Plan the team lunch |
      Reply to the supplier | Back up the laptop | Clean the kitchen | Check the invoices |
      Pick up the parcel | Write the newsletter`,
    description: `This should be done before Friday. | Ask {firstname} if anything is unclear. |
      It should take less than an hour. | The details are in last week's notes.`,
    status: "To do | In progress | Done",
    kind: "Work | Home | Errands | Personal",
    tag: "urgent | home | work | later | errand | waiting",
    duration: [15, 4 * hour],
  },
  "issue ticket bug incident defect problem complaint pr pullrequest": {
    name: `Sign-in fails on mobile | Export is missing a column | Page loads slowly |
      Wrong total on the invoice | Search ignores accents | Button overlaps the footer |
      Password email does not arrive | Dates show in the wrong zone | Upload stops halfway |
      Printer is offline | Cannot change the address | Typo on the home page`,
    description: `It happens every time since the last update. |
      Two customers reported this today. | It works again after a reload.`,
    status: "Open | In progress | Resolved | Closed",
    kind: "Bug | Request | Question",
    label: "{tag}",
    tag: "bug | urgent | design | backend | docs | duplicate",
    duration: [1 * hour, 2 * day],
  },
  "project initiative board workspace portfolio epic": {
    name: `Website Redesign | Mobile App | Office Move | Customer Portal | Annual Report |
      Data Migration | Spring Campaign | New Warehouse | Staff Training | Online Shop |
      Security Review | Brand Refresh`,
    description: `{name} is planned in three phases. | {name} is led by {person}. |
      {name} should be finished this year.`,
    status: "Planned | Active | On hold | Completed",
    kind: "Internal | Client | Research",
    price: [5000, 150_000, 500],
    duration: [30 * day, 240 * day],
  },
  "milestone goal objective phase": {
    name: `Kick-off | First draft | Design approved | Prototype ready | Beta release | Launch |
      Pilot complete | Handover | Review | First hundred users | Sign-off | Wrap-up`,
    description: "{name} is the next thing to reach.",
    duration: [7 * day, 60 * day],
  },
  "stage round wave": { name: "{Noun} {n}" },
  "sprint iteration": { name: "Sprint {n}", duration: [14 * day, 14 * day] },
  "financialyear fiscalyear schoolyear": {
    name: "FY {year}",
    code: "FY{year}",
    duration: [364 * day, 364 * day],
  },
  "step instruction": {
    name: "Step {n}",
    description: `Get everything ready. | Check the amounts. | Wait for ten minutes. |
      Mix it all together. | Check the result.`,
    text: "{description}",
    duration: [2, 20],
  },
  "meeting appointment call interview consultation visit talk": {
    name: `Weekly check-in | Project kick-off | Budget review | Design workshop | Team lunch |
      Customer call | Planning session | One-to-one | Quarterly review | Follow-up | Demo |
      Introduction`,
    description: "{name} with {person}. | {name}. The agenda will follow.",
    reason: "Routine check | Follow-up | First visit",
    location: "{room}",
    status: "Scheduled | Confirmed | Completed | Cancelled",
    kind: "In person | Video call | Phone",
    capacity: [4, 20],
    duration: [30, 1.5 * hour],
  },
  "event conference meetup festival concert party exhibition workshop": {
    name: `Summer Fair | Open Day | Jazz in the Park | Spring Conference | Quiz Night |
      Charity Run | Film Evening | Community Meetup | Winter Market | Book Launch |
      Food Festival | Photography Walk`,
    description: "Join us for {name} in {city}. | {name} is free for members.",
    location: "{venue}",
    status: "Scheduled | Completed | Cancelled",
    kind: "Concert | Workshop | Conference | Social | Sport",
    price: [5, 80, 5],
    capacity: [30, 500, 10],
    duration: [1.5 * hour, 6 * hour],
  },
  "shift timesheet timeentry worklog": {
    name: "Early shift | Day shift | Late shift | Night shift",
    description: "Customer support | Planning and email | Site visit | Testing and fixes",
    duration: [4 * hour, 8 * hour],
  },
  "slot timeslot": { duration: [30, 1 * hour], capacity: [1, 12] },
  "course curriculum training degree major": {
    name: `Introduction to Biology | Linear Algebra | World History | Creative Writing |
      Spanish for Beginners | Organic Chemistry | Web Development | Microeconomics | Statistics |
      Art History | Public Speaking | Music Theory`,
    description: "{name} covers the basics in {6-12} weeks. | {name} needs no earlier study.",
    code: "{AAA}{1-4}0{1-9}",
    level: "Beginner | Intermediate | Advanced",
    subject: "{discipline}",
    kind: "{discipline}",
    price: [40, 600, 5],
    capacity: [12, 60],
    credits: [2, 10],
    duration: [28 * day, 84 * day],
  },
  "lesson lecture seminar": {
    name: `Introduction | The basics | First steps | Practice session | Common mistakes |
      Working in pairs | Going further | Revision | Questions and answers | Case study |
      Open practice | Final session`,
    description: "Suitable for all levels. | We go over last week's work, then practise.",
    location: "{room}",
    level: "Beginner | Intermediate | Advanced",
    subject: "{discipline}",
    price: [10, 45, 1],
    capacity: [8, 30],
    duration: [45, 1.5 * hour],
  },
  "exam assignment homework assessment": {
    name: `Midterm exam | Final exam | Essay | Lab report | Group project | Oral exam | Problem set |
      Reading test | Presentation | Mock exam | Portfolio | Weekly quiz`,
    description: "{name}, worth {10-40}% of the final grade.",
    subject: "{discipline}",
    duration: [45, 3 * hour],
  },
  "school university college institution institute": {
    name: "{city} College | University of {city} | {surname} High School | {city} Academy",
    description: "{name} has {300-4000} students.",
  },
  "skill competence talent": {
    name: `Negotiation | First aid | Public speaking | Cooking | Programming | Navigation | Writing |
      Leadership | Woodworking | Photography | Bookkeeping | Swimming`,
    description: "How good someone is at {name}.",
    level: "Beginner | Intermediate | Advanced",
  },
  "habit routine": {
    name: `Morning walk | Read ten pages | Drink more water | Stretch | Practise piano | Meditate |
      Write a diary | Go to bed early | Cook at home | Cycle to work | Tidy up | Learn five words`,
    duration: [10, 45],
  },
  "rule automation workflow": {
    name: `Archive old items | Flag large amounts | Notify the owner | Assign by region |
      Remind after a week | Skip duplicates | Tag new entries | Approve small requests |
      Send a welcome email | Escalate when late | Close when idle | Sort by supplier`,
    description: "{name}, once a day. | {name} whenever something changes.",
  },
};
