import { wordList } from "../../language/word-list.js";
import { avatarUrl, logoUrl, pictureUrl, posterUrl } from "../values/images.js";
import * as people from "../values/people.js";
import { country, currency, dialCode, language } from "../values/standards.js";
import type { Text } from "./entry.js";

const aboutPeople: Record<string, Text> = {
  "firstname givenname forename": people.firstName,
  "surname lastname familyname maidenname": people.lastName,
  middlename: people.middleName,
  initials: people.initials,
  "username login loginname handle nickname nick alias screenname gamertag twitter twitch youtube instagram facebook linkedin github discord skype telegram":
    people.userName,
  "email mail emailaddress mailaddress upn cc bcc replyto": people.email,
  "sex gender": people.sex,
  "salutation honorific": people.salutation,
  pronouns: "she/her | he/him | they/them",
  "phone phonenumber telephone telephonenumber tel mobile mobilenumber cell cellphone fax faxnumber contactnumber":
    ({ faker }) => faker.phone.number({ style: "national" }),
  "jobtitle job occupation profession position designation": `Project Manager | Accountant |
    Software Engineer | Sales Manager | Designer | Office Manager | Data Analyst | Support Agent |
    Marketing Lead | Technician | Recruiter | Consultant`,
  nationality: "British | German | French | Spanish | Canadian | Japanese | Brazilian | Indian",
  "hobby interest": "hiking | cooking | reading | cycling | gardening | painting | sailing",
  maritalstatus: "Single | Married | Divorced",
  "relationship relation": "Parent | Partner | Sibling | Friend | Colleague",
  "bloodtype bloodgroup": "A+ | O+ | B+ | AB+ | O- | A-",
  "specialty speciality specialization":
    "Cardiology | Paediatrics | Dermatology | General practice",
  discipline: `Mathematics | History | Biology | English | Physics | Geography | Music | Art |
    Chemistry | Economics | French | Computing`,
  "grade mark": "A | B+ | B | C | A-",
  "ssn passport passportnumber nationalid": "{#########}",
};

const aboutPlaces: Record<string, Text> = {
  "address street streetaddress addressline": "{location.streetAddress}",
  "streetname road": "{location.street}",
  "housenumber buildingnumber streetnumber boxnumber mailboxnumber": "{1-140}",
  "suite addresscomplement": "{location.secondaryAddress}",
  "city town village municipality suburb locality location hometown birthplace placeofbirth":
    "{location.city}",
  "from origin departure": "{city}",
  "to destination arrival": "{city}",
  "postcode zip zipcode postalcode": "{location.zipCode}",
  "region province": "{location.state}",
  county: "{location.county}",
  continent: "{location.continent}",
  country: country.name,
  countrycode: country.code,
  "dialcode callingcode phonecode phoneprefix": dialCode,
  "timezone tz timezoneid": "{location.time_zone}",
  "coordinates gps latlong latlng geolocation": "{latitude}, {longitude}",
  direction: "North | East | South | West",
  "language lang locale culture languagecode": language.code,
  languagename: language.name,
  "seat seatnumber": "{airline.seat}",
  "gate terminal": "{A}{1-30}",
  "plate licenseplate licenceplate numberplate": "{vehicle.vrm}",
  vin: "{vehicle.vin}",
  "fuel fueltype": "{vehicle.fuel}",
  make: "{vehicle.manufacturer}",
  cuisine: "{food.ethnic_category}",
};

const aboutMoney: Record<string, Text> = {
  "currency currencycode ccy": currency.code,
  currencyname: currency.name,
  currencysymbol: currency.symbol,
  "iban bankaccount": "{finance.iban}",
  "bic swift swiftcode": "{finance.bic}",
  accountnumber: "{finance.accountNumber}",
  "routingnumber sortcode": "{finance.routingNumber}",
  "cardnumber creditcard creditcardnumber": "{finance.creditCardNumber}",
  "cardlast lastfour": "{####}",
  "cardexpiry cardexpiration": "0{1-9}/{30-35}",
  "cvv cvc": "{###}",
  "pin otp verificationcode": "{######}",
  "walletaddress ethaddress ethereumaddress contractaddress tokenaddress cryptoaddress wallet":
    "{finance.ethereumAddress}",
  "bitcoinaddress btcaddress": "{finance.bitcoinAddress}",
  "vatnumber vatid taxnumber taxid tin": "GB{#########}",
  paymentmethod: "Card | Bank transfer | Cash | Direct debit",
  "terms paymentterms": "Net 14 | Net 30 | Due on receipt",
  "sku partnumber itemcode productcode articlenumber": "{AAA}-{####}",
  "barcode ean upc gtin": "{commerce.upc}",
  isbn: "{commerce.isbn}",
  "trackingnumber trackingcode serial serialnumber": "{AA}{#########}",
  "symbol ticker abbreviation abbr acronym": "{AAA}",
  "industry sector segment": `Retail | Manufacturing | Healthcare | Education | Finance | Logistics |
    Construction | Hospitality | Energy | Software | Media | Agriculture`,
  "unit uom unitofmeasure measure": "kg | pcs | m | l | h | g | cm | ml | box | km | min | pack",
};

const aboutComputers: Record<string, Text> = {
  "avatar gravatar portrait headshot profileimage profilepicture profilephoto profilepath":
    avatarUrl,
  "image photo picture thumbnail thumb banner backdrop screenshot still artwork sprite illustration":
    pictureUrl,
  "poster cover coverart coverimage boxart": posterUrl,
  "logo icon favicon emblem": logoUrl,
  iconname: "star | home | bell | folder | calendar | heart",
  emoji: "{internet.emoji}",
  "url uri link href website homepage web webaddress permalink src referrer":
    "https://example.com/{slug}",
  "endpoint baseurl serverurl apiurl cdnurl webhook": "https://api{1-9}.example.com",
  "host hostname domain server serveraddress": "app{1-9}.example.com | api{1-9}.example.org",
  "ip ipaddress remoteaddress hostaddress networkaddress": "192.0.2.{1-254}",
  "mac macaddress": "{internet.mac}",
  "filename file attachment": "{slug}.{extension}",
  filepath: "/files/{filename}",
  path: "/data/{slug}",
  "extension ext filetype format": "pdf",
  "mimetype contenttype mediatype mime": "application/pdf",
  "slug key": "{slug}",
  route: "/home | /orders | /settings | /reports",
  "version semver": "{1-4}.{0-12}.{0-9}",
  branch: "main | develop | feature/search | fix/sign-in | release/2.1",
  "hash sha checksum digest fingerprint etag signature commit": "{git.commitSha}",
  "password passphrase": "{internet.password}",
  "token jwt secret apikey salt nonce cursor accesskey secretkey privatekey publickey pubkey passwordhash":
    ({ faker }) => faker.string.alphanumeric(32),
  "id guid uuid": "{string.uuid}",
  useragent: "{internet.userAgent}",
  browser: "Firefox | Chrome | Safari | Edge",
  "platform os operatingsystem": "Windows | macOS | Linux | Android | iOS",
  "environment env": "production | staging | development",
  "protocol scheme": "https",
  "method verb": "GET | POST | PUT | DELETE",
  provider: "Google | Microsoft | GitHub | Local",
  "technology tech stack framework": "TypeScript | React | F# | PostgreSQL | Docker | Python",
  "license licence": "MIT | Apache-2.0 | BSD-3-Clause",
  "table tablename": "customers | orders | products | invoices | users | payments",
  "cron schedule cronexpression": "0 3 * * * | */15 * * * * | 0 9 * * 1",
  "pattern regex": "^INV-[0-9]+$ | ^[A-Z]+$ | invoice.*",
  "json data payload metadata raw": ({ random }) =>
    JSON.stringify({ id: random.between(1, 99), status: "ok" }),
  html: "<p>{content}</p>",
  xml: '<item id="{1-99}" />',
  "markdown md readme": ({ random }) => `# Notes\n\nThere are ${random.between(2, 9)} open points.`,
  sql: "SELECT * FROM {table}",
  "command cmd script": "npm run build | git status | make test",
  "stacktrace stack": "at Orders.load (orders.js:{10-200})",
  "log output stdout": "Finished in {2-40} s with no errors.",
  connectionstring: "Host=db.example.com;Database={database}",
  "color colour background foreground hex colorcode": "{color.rgb}",
  "colorname colourname": "{Color.human}",
  theme: "light | dark | system",
  "font fontfamily": "Inter | Georgia | Arial",
  "sort sortby orderby": "name | date | price",
  "sortorder sortdirection": "asc | desc",
  "function callback handler": "calculateTotal | onSave | loadItems | validate",
  "expression formula": "price * quantity | a + b | total > 100",
  "sourcecode snippet generatedcode": "const total = price * quantity;",
  namespace: "default | billing | orders",
  algorithm: "SHA-256 | AES-256 | RS256",
  codec: "h264 | hevc | aac | opus",
  resolution: "1920x1080 | 1280x720 | 3840x2160",
  "encoding charset": "utf-8",
  "delimiter separator": ", | ; | -",
  "architecture arch": "x64 | arm64",
  "layout view": "Grid | List | Compact",
  orientation: "Portrait | Landscape",
  "css stylesheet": "color: {color}; padding: {4-16}px",
  placeholder: "Type here | Search | Enter a value",
  "disclaimer footer copyright": "© {year} {company}",
  changelog: "Fixes two bugs and speeds up search.",
  "subnet cidr": "192.0.2.0/{24-30}",
  "ssid network": "Office | Guest | Home",
  arn: "arn:aws:s3:::{slug}",
  "timerange daterange timeframe": "This week | Last 30 days | This year",
  "shortcut hotkey": "Ctrl+C | Ctrl+V | Ctrl+S | Ctrl+Shift+P",
  seed: "{#####}",
  strategy: "Default | Round robin | Fastest first",
  dateformat: "yyyy-MM-dd | dd/MM/yyyy",
};

const prose: Record<string, Text> = {
  "description summary overview synopsis abstract excerpt about bio biography detail info information blurb intro introduction plot explanation definition teaser": `{name} was updated last week. | {name} is in regular use. | {name} was added by {person}. |
    {name} is due for a review next month.`,
  // For a record that has no name to speak of.
  plaindescription: `Added by {person} last week. | Carried over from last month. |
    Set up as agreed. | A routine entry, with nothing unusual.`,
  "note comment specialrequest remark memo observation annotation hint tooltip": `Checked and confirmed. |
    To be reviewed next week. | Agreed by phone. | No changes needed. | Waiting for a reply.`,
  "text message": `Everything is up to date. | Your changes have been saved. |
    Thanks, we will be in touch soon. | Please check the details below.`,
  "content body": `Here is a short summary. The details will follow next week. |
    The first part is finished. The rest is planned for next month.`,
  "reason cause justification": `Requested by the customer | Change of plans | No longer needed |
    Entered twice | Missing information`,
  "error errormessage exception failure warning": `The record was not found. |
    The request took too long. | A required field is missing. | The connection was lost.`,
  "instruction direction prompt":
    "Check the details, then confirm. | Summarise the latest changes.",
  "subtitle tagline slogan motto": "Simple and reliable | Made with care | All in one place",
  subject: `Meeting on Thursday | Question about my order | Notes from today | Next steps |
    Invoice for March | Welcome aboard`,
  "answer response choice option": "Yes | No | Not sure | Sometimes",
  "greeting hello": "Hello, {firstname}! | Welcome back, {firstname}.",
  "query search suggestion searchterm searchtext term keyword word":
    "report | summer | coffee | travel | invoice | garden",
  "tag hashtag": `important | new | ideas | work | personal | travel | urgent | review | later |
    favourite | archive | shared`,
  category: `General | Work | Home | Travel | Food | Health | Finance | Education | Shopping |
    Leisure | Technology | Other`,
  "kind type classification variant variation class": `Standard | General | Basic | Special | Regular |
    Custom | Advanced | Common | Classic | Primary | Secondary | Other`,
  genre: `Drama | Comedy | Classical | Jazz | Rock | Adventure | Mystery | Romance | Fantasy | Folk |
    History | Pop`,
  "status state stage": "Active | Pending | Completed",
  "result outcome verdict conclusion": "Success | Passed | Failed",
  "priority severity importance urgency level risk": "Low | Medium | High",
  difficulty: "Easy | Medium | Hard",
  condition: "New | Good | Used",
  "visibility access": "Public | Private | Team",
  mode: "Automatic | Manual",
  "source channel": "Website | Email | Phone | Import",
  "action operation eventtype": "Created | Updated | Deleted",
  "frequency freq recurrence interval cycle": "Daily | Weekly | Monthly",
  size: "Small | Medium | Large",
  quality: "Good | Fair | Excellent",
  "personality disposition temperament": "Calm and patient | Cheerful | Quiet, but curious",
  "appearance look": "Tall, with short dark hair | Small and neatly dressed",
  backstory: "It began with a chance meeting {2-9} years ago.",
  "purpose aim aspiration motivation": "To finish by the end of the year | To learn something new",
  "whitelist blacklist allowlist blocklist denylist": "{tag}, {tag}",
  "prefix suffix": "{AA}",
  resource: "Water | Wood | Energy | Stone | Iron | Food",
  "crime offence offense": "Burglary | Shoplifting | Vandalism | Vehicle theft",
  style: "Classic | Modern | Casual | Formal",
  shape: "Round | Square | Oval | Rectangular",
  "flavor flavour": "Vanilla | Chocolate | Lemon | Mint",
  mood: "Happy | Calm | Tired | Excited",
  rarity: "Common | Uncommon | Rare",
  model: "{AA}-{1-9}00",
  "period quarter": "{year}-Q{1-4}",
  month: "{date.month}",
  "day weekday dayofweek": "{date.weekday}",
  openinghours: "Mon–Fri 9:00–17:00 | Daily 8:00–20:00",
  "reference ref accession identifier": "{AAA}-{######}",
  "number no nr num": "{1-9}{#####}",
};

/** Text by the head word of its field. A subject's table overrides a row by its first word. */
export const textRows: Readonly<Record<string, Text>> = {
  ...prose,
  ...aboutComputers,
  ...aboutMoney,
  ...aboutPlaces,
  ...aboutPeople,
};

/** The rows whose values are pictures. */
export const pictureRows = wordList("avatar image poster logo");

/** The rows whose values are names, so that the `Name` of a `Genre` is a genre. */
export const namingRows = wordList(
  "kind category genre tag status priority difficulty condition source action frequency size mode period",
  "city region county continent country timezone cuisine make industry unit paymentmethod hobby",
  "jobtitle specialty discipline relationship branch environment platform browser provider theme",
  "technology license resource shape font host month day answer fuel",
);

/** Words that go before a noun that we do not know, to name things of that kind. */
export const plainAdjectives = `Standard | Basic | Main | Default | Custom | General | Primary |
  Secondary | Advanced | Classic | Special | Extended`;

/** Names for things whose type has no noun at all. */
export const neutralNames = `Aurora | Atlas | Summit | Horizon | Harbour | Meadow | Beacon | Juniper |
  Orion | Willow | Compass | Ember`;
