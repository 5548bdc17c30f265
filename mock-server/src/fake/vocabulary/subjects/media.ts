import { hour, type Subject, type Subjects } from "../entry.js";

const screenTitles = `The Last Harbour | Midnight Crossing | A Quiet Summer | Northern Lights |
  The Glass House | Paper Kingdom | Second Chances | The Long Way Home | Winter Station |
  Under the Same Sky | The Silent Witness | Red Horizon | Letters from Lisbon | The Ninth Floor |
  Wild River | Before the Storm | The Clockmaker | City of Strangers`;

const story: Subject = {
  name: screenTitles,
  description: `A detective returns to her home town to solve an old case. |
    Two strangers share a journey that changes them both. |
    A family gathers for one last summer by the sea. |
    A young pilot must find her way home after a storm. |
    An old friendship is tested by a long-kept secret. |
    A small crew sets out to find a missing ship.`,
  tagline:
    "Some secrets will not stay buried. | One night changes everything. | Home is a long way off.",
  genre: `Drama | Comedy | Thriller | Action | Documentary | Romance | Science Fiction | Animation |
    Crime | Adventure | Fantasy | Horror`,
  kind: "{genre}",
  status: "Released | In production | Announced",
  certification: "G | PG | PG-13 | R",
  rating: [5, 9, 0.1],
  score: [5, 9, 0.1],
  price: [4, 20, 0.01],
  year: [1975, 2025],
};

const music: Subject = { genre: "{music.genre}", kind: "{genre}", year: [1965, 2025] };

/** Books, films, music and what people write. */
export const media: Subjects = {
  "book novel ebook audiobook publication": {
    name: "{book.title}",
    subtitle:
      "A Novel | The Illustrated Edition | With a New Introduction | Complete and Unabridged",
    description: `A new edition of {name}, with notes. | {name} is a favourite with reading groups. |
      {name} has been translated into {8-40} languages.`,
    genre: "{book.genre}",
    kind: "{genre}",
    tag: "{genre}",
    format: "{book.format}",
    series: "{book.series}",
    status: "Available | On loan | Reserved",
    price: [6, 40, 0.01],
    pages: [120, 700],
    year: [1950, 2025],
    duration: [4 * hour, 18 * hour],
  },
  publisher: { name: "{book.publisher}" },
  "film movie media": {
    ...story,
    duration: [85, 165],
    budget: [2_000_000, 150_000_000, 1_000_000],
    revenue: [5_000_000, 400_000_000, 100_000],
  },
  "series show tvshow anime": { ...story, status: "Returning | Ended", duration: [22, 60] },
  season: { ...story, name: "Season {n}" },
  "episode chapter": {
    ...story,
    name: `The Arrival | Old Friends | A Second Look | The Long Night | Loose Ends | Crossroads |
      The Letter | New Ground | Turning Point | Homecoming | The Storm | First Light`,
    duration: [22, 60],
  },
  "podcast channel": {
    name: `Morning Notes | The Weekly Catch-up | Small Talk | Field Reports | Off the Record |
      Kitchen Stories | Deep Dive | The Workshop | Late Edition | Open Mic | Side Projects | On Air`,
    description: "{name} has a new guest each week. | News and conversation from {name}.",
    kind: "Technology | Society | Comedy | Business | Science | History",
    duration: [20, 75],
  },
  "video clip trailer tutorial recording": {
    name: "{post}",
    description: "A short video that shows each step. | Recorded live, with questions at the end.",
    duration: [2, 14],
  },
  "song track": {
    ...music,
    name: "{music.song_name}",
    description: "{name}, recorded live in {city}. | The studio version of {name}.",
    extension: "mp3",
    path: "{filepath}",
    price: [0.79, 1.49, 0.1],
    duration: [2.5, 6],
  },
  album: {
    ...music,
    name: "{music.album}",
    description: "{name} has {9-14} tracks. | A remastered edition of {name}.",
    price: [7, 25, 0.01],
    duration: [35, 70],
  },
  "artist band musician singer": {
    ...music,
    name: "{music.artist}",
    description: "{name} has released {2-12} albums. | {name} is on tour this year.",
  },
  "playlist collection catalog catalogue watchlist wishlist list shelf library": {
    name: `Favourites | Weekend Picks | Classics | New Arrivals | For Later | Family Night |
      Hidden Gems | Best of the Year | Road Trip | Rainy Days | Staff Picks | Summer`,
    description: "A few things picked out for {name}. | {name} is updated every month.",
  },
  "photo picture image artwork painting poster": {
    name: `Harbour at dawn | Old town square | Mountain trail | Autumn leaves | Market day |
      City lights | Quiet beach | First snow | Garden path | River bridge | Sunset | Rooftops`,
    description: "{name}, near {city}.",
    extension: "jpg",
    path: "{filepath}",
    mimetype: "image/jpeg",
    width: [640, 1920, 160],
    height: [480, 1200, 120],
  },
  "post article blog blogpost blogentry news story newsletter thread topic discussion announcement":
    {
      name: `Getting started in five steps | What we learned this year | A guide for beginners |
        Ten tips that save time | Behind the scenes | Why small changes matter |
        Our plans for the spring | How we work together | Your questions, answered |
        Notes from the road | A look back at the summer | Mistakes worth making |
        The tools we use every day | A week in the workshop`,
      subtitle: "And what comes next | A short, practical guide | Lessons from the first year",
      description: `A short look at what worked and what did not. |
        Practical advice, with examples. | The story so far, and what comes next.`,
      content: `We started with a simple idea. It took longer than we expected, and we learned a lot on the way. |
        Several readers asked how we do this. The short answer is: one step at a time. |
        This month brought a few changes. Here are the ones that matter most.`,
      kind: `News | Guides | Opinion | Travel | Technology | Culture | Food | Business | Science |
        Sport | Health | Design`,
      tag: "news | howto | tips | travel | design | community | update | opinion",
      status: "Draft | Published | Archived",
      duration: [3, 12],
    },
  "page section paragraph tab menu menuitem navitem": {
    name: `Home | About us | Services | Pricing | Contact | Overview | Getting started | News |
      Gallery | Help | Careers | Privacy`,
    description: "What visitors see under {name}.",
  },
  "comment reply chat chatmessage": {
    name: "{subject}",
    text: `Thanks, that helps a lot. | Looks good to me. | Could you add an example? |
      I had the same question. | See you tomorrow! | Good point, I will take a look. |
      Is Thursday all right for you? | Done, thanks for waiting.`,
    content: "{text}",
    note: "{text}",
    description: "{text}",
    from: "{person}",
    to: "{person}",
  },
  "message mail email sms inquiry enquiry invitation": {
    name: "{subject}",
    content: `Hello, could we move our meeting to Thursday? Thanks. |
      Thank you for getting back to me so quickly. | I have attached the notes from today.`,
    text: "{content}",
    status: "Sent | Delivered | Read",
    from: "{email}",
    to: "{email}",
  },
  "notification alert reminder alarm toast": {
    name: `New message | Payment received | Meeting soon | Password changed | Report ready |
      New comment | Task due today | Invitation accepted | Update available | Order shipped |
      New sign-in | Weekly summary`,
    text: "{name}. Open the app to see more.",
    description: "{text}",
    content: "{text}",
    kind: "Info | Success | Warning",
  },
  "note memo journal diary idea": {
    name: `Meeting notes | Shopping list | Ideas for the weekend | Books to read | Travel plans |
      Questions for Monday | Gift ideas | Things to fix | Recipes to try | Goals for the year |
      Packing list | Call summary`,
    text: "{content}",
    content: `Start with the easy part, and leave the rest for Friday. |
      Check the dates, then tell the others. | Three things to remember for next time.`,
  },
  "document report attachment file upload sheet template": {
    name: `Annual report | Meeting minutes | Project plan | Price list | User guide | Budget |
      Signed contract | Monthly summary | Checklist | Proposal | Floor plan | Timesheet`,
    description: "The latest version of the {name}. | {name}, shared with the team.",
    status: "Draft | In review | Final",
    path: "{filepath}",
    size: [20_000, 5_000_000],
  },
  "bookmark link website site feed": {
    name: `Company blog | Documentation | Portfolio | Online shop | Help centre | Newsletter |
      Photo gallery | Event calendar | Forum | Release notes | Reading list | Contact page`,
    description: "A link to the {name}.",
    platform: "GitHub | YouTube | LinkedIn | Mastodon | Instagram",
  },
  "question quiz poll survey faq flashcard": {
    name: `How did you hear about us? | Which day suits you best? | How often do you visit? |
      What could we do better? | Would you recommend us? | How do I reset my password? |
      Can I change my order? | Where are you based? | How long does it take? |
      Which topic should be next? | Is there a free trial? | Who can take part?`,
    text: "{name}",
    description: "It takes about {2-5} minutes to answer.",
    kind: "Single choice | Multiple choice | Free text",
  },
};
