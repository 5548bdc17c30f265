import { day, hour, type Subjects } from "../entry.js";

/** Buying, selling and money. */
export const commerce: Subjects = {
  "product goods merchandise sku stockitem cartitem orderitem orderline lineitem invoiceline basketitem gift present wish":
    {
      name: `Oak Desk Lamp | Canvas Backpack | Wireless Headphones | Ceramic Mug | Wool Blanket |
        Running Shoes | Steel Water Bottle | Leather Wallet | Cast Iron Pan | Cotton T-Shirt |
        Travel Umbrella | Bamboo Cutting Board | Bluetooth Speaker | Linen Cushion | Yoga Mat |
        Wall Clock | Rain Jacket | Coffee Grinder | Spiral Notebook | Phone Stand | Glass Teapot |
        Garden Gloves | Alarm Clock | Picnic Basket`,
      description: `Our {name} is made for everyday use. | The {name} comes with a two-year warranty. |
        The {name} is one of our best sellers. | Our {name} is light, sturdy and easy to look after.`,
      kind: "{commerce.department}",
      tag: "new | sale | bestseller | eco | gift | limited | handmade | outdoor",
      status: "In stock | Low stock | Sold out",
      size: "S | M | L | XL",
      model: "{AA}-{1-9}{##}",
      number: "{sku}",
      unit: "pcs | box | pack | set",
      price: [8, 150, 0.01],
      weight: [0.2, 5, 0.1],
    },
  "order purchase sale checkout cart basket quote quotation": {
    description: "Online order, standard delivery | Phone order | Repeat order | Gift order",
    note: `Please leave it with a neighbour. | Ring the bell twice. | Wrap it as a gift, please. |
      Deliver after 5 pm.`,
    status: "Pending | Paid | Shipped | Delivered | Cancelled",
    kind: "Online | In store | Phone",
    number: "{1-9}{#####}",
    quantity: [1, 5],
  },
  "invoice bill receipt": {
    description: `Consulting, {4-40} hours | Monthly maintenance | Annual licence | Office supplies |
      Repairs and parts | Design work`,
    note: "Payable within 30 days. | Thank you for your business. | A reminder has been sent.",
    status: "Draft | Sent | Paid | Overdue",
    number: "INV-{1-9}{####}",
    price: [80, 2500, 0.01],
  },
  "payment transaction transfer deposit withdrawal refund expense spending charge payout ledgerentry":
    {
      name: `Weekly groceries | Monthly rent | Electricity bill | Train ticket | Lunch with a client |
        Gym membership | Phone bill | Fuel | Car insurance | Birthday present | Pharmacy | Books`,
      description: "{name}",
      note: "{name}",
      kind: "Card | Transfer | Cash | Direct debit",
      category: "{budget}",
      method: "Card | Bank transfer | Cash | Direct debit",
      status: "Pending | Completed | Failed",
      from: "{iban}",
      to: "{iban}",
      price: [4, 400, 0.01],
    },
  budget: {
    name: `Groceries | Housing | Transport | Utilities | Eating out | Health | Insurance | Travel |
      Clothing | Entertainment | Savings | Gifts`,
    description: "What is set aside each month for {name}.",
    category: "{name}",
    price: [100, 1500, 10],
    limit: [100, 1500, 10],
  },
  "bankaccount wallet": {
    name: `Main account | Savings | Joint account | Holiday fund | Business account | Credit card |
      Emergency fund | Cash | Household | Pension | Investments | Pocket money`,
    kind: "Current | Savings | Credit",
    number: "{finance.accountNumber}",
    price: [50, 9000, 0.01],
  },
  "creditcard debitcard paymentcard": {
    name: "{person}",
    number: "{cardnumber}",
    kind: "Visa | Mastercard",
  },
  bank: { name: "{surname} Bank | {city} Savings Bank | {city} Credit Union", code: "{bic}" },
  "loan mortgage credit": {
    name: "Home loan | Car loan | Student loan | Business loan | Personal loan",
    status: "Applied | Approved | Repaid",
    price: [2000, 250_000, 500],
    rate: [1.5, 9, 0.05],
    term: [12, 120, 12],
    duration: [365 * day, 3650 * day],
  },
  "ticker security holding equity": {
    name: "{company.name}",
    symbol: "{AAAA}",
    price: [10, 400, 0.01],
    quantity: [5, 500, 5],
  },
  "coin crypto cryptocurrency": {
    name: "= Bitcoin | Ether | Litecoin | Solana | Cardano | Stellar",
    symbol: "= BTC | ETH | LTC | SOL | ADA | XLM",
    address: "{walletaddress}",
  },
  ledger: { from: "{walletaddress}", to: "{walletaddress}", address: "{walletaddress}" },
  "tax vat": {
    name: "Standard rate | Reduced rate | Sales tax | Income tax | Zero rate | Property tax",
    rate: [5, 25],
  },
  "coupon voucher discount promotion promo offer deal campaign": {
    name: `Spring Sale | Welcome Offer | Free Shipping | Summer Special | Loyalty Reward |
      Back to School | Weekend Deal | Student Discount | Winter Sale | Refer a Friend |
      Early Bird | Clearance`,
    description: "{name} applies to orders placed online. | {name} can be used once.",
    code: "SAVE{10-50} | WELCOME{10-25} | SPRING{10-30}",
    kind: "Percentage | Fixed amount | Free shipping",
    price: [5, 50, 5],
    value: [5, 50, 5],
    duration: [7 * day, 45 * day],
  },
  "subscription membership plan tier pricelist pricing tariff": {
    name: `Starter | Basic | Standard | Plus | Pro | Premium | Family | Student | Team | Business |
      Enterprise | Trial`,
    description: "{name} can be cancelled at any time. | {name} includes support by email.",
    status: "Trial | Active | Cancelled",
    price: [5, 99, 0.01],
    duration: [30 * day, 365 * day],
  },
  "contract agreement policy insurance lease warranty": {
    name: `Service agreement | Building insurance | Office lease | Support contract |
      Liability cover | Cleaning contract | Supply agreement | Maintenance plan | Travel cover |
      Vehicle lease | Framework agreement | Contents cover`,
    description: "{name}, renewed each year. | {name}, with three months' notice.",
    status: "Draft | Active | Expired",
    price: [300, 12_000, 10],
    duration: [180 * day, 730 * day],
  },
  "shipment delivery parcel shipping": {
    name: "Standard delivery | Express delivery | Next-day delivery | Pick-up point",
    method: "Standard | Express | Pick-up",
    status: "Packed | In transit | Delivered",
    price: [3, 25, 0.01],
    description: "{product}",
    weight: [0.3, 20, 0.1],
    height: [10, 60],
    duration: [1 * day, 5 * day],
  },
  "auction bid": {
    name: `Antique writing desk | Signed first edition | Vintage wristwatch | Oil painting |
      Persian rug | Silver tea set | Film camera | Stamp collection | Acoustic guitar |
      Brass telescope | Crystal vase | Old town map`,
    description: "{name}, in good condition. | {name}, from a private collection.",
    status: "Open | Closed | Sold",
    price: [40, 3000, 5],
    duration: [1 * day, 10 * day],
  },
  "shop store outlet": {
    name: "{surname} & Sons | {city} Market | {surname}'s Corner Shop | {city} Outlet",
    description: "{name} is open six days a week. | {name} is close to the station.",
  },
  "service treatment": {
    name: `First consultation | Annual check | Repair | Installation | Cleaning | Home visit |
      Follow-up | Express service | Inspection | Training session | Maintenance | Advice by phone`,
    description: "{name} can be booked online. | {name}, by an experienced member of staff.",
    price: [25, 180, 5],
    duration: [30, 2 * hour],
  },
  "material substance": {
    name: `Oak | Steel | Cotton | Concrete | Glass | Aluminium | Leather | Brick | Wool | Copper |
      Plywood | Ceramic`,
    unit: "kg | m | m² | pcs",
  },
  "tool equipment asset part component sparepart": {
    name: `Cordless drill | Water pump | Ladder | Air filter | Power supply | Control panel |
      Ball bearing | Generator | Drive belt | Safety valve | Workbench | Battery pack`,
    description: "{name}, last serviced in spring. | {name}, kept in the main store.",
    status: "In use | In storage | Under repair",
    price: [15, 900, 0.01],
  },
  "review testimonial feedback": {
    name: `Very happy | Good value | Would recommend | Does the job | Better than expected |
      Not quite right | Great service | A pleasant surprise | Just as described | Could be better |
      Will come back | Five stars`,
    description: `Exactly what I was looking for. | Good value for the price. |
      Friendly service, and quick too. | Fine overall, though it took a while.`,
    text: "{description}",
    note: "{description}",
    content: "{description}",
  },
};
