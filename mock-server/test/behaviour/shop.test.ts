import { fs, procedure } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

const text = z.string();
const Product = fs.record("Product", { Id: fs.guid, Name: text, Price: fs.decimal });
const Customer = fs.record("Customer", { Id: fs.int32, Name: text, Email: text });
const Line = fs.record("Line", {
  ProductId: fs.guid,
  ProductName: text,
  Quantity: fs.int32,
  UnitPrice: fs.decimal,
});
const Order = fs.record("Order", {
  Id: fs.int32,
  CustomerId: fs.int32,
  CustomerName: text,
  Lines: z.array(Line),
  Total: fs.decimal,
  Status: z.enum(["Draft", "Placed", "Shipped", "Cancelled"]),
  PlacedAt: fs.dateTime,
});
const Session = fs.record("Session", { Token: text, User: Customer });
const Stats = fs.record("Stats", {
  OrderCount: fs.int32,
  CustomerCount: fs.int32,
  Revenue: fs.decimal,
});

const shop = () =>
  mocked({
    login: procedure([z.object({ Email: text, Password: text })], fs.result(Session, text)),
    me: procedure([], fs.option(Customer)),
    getProducts: procedure([], z.array(Product)),
    getCustomers: procedure([], z.array(Customer)),
    getOrders: procedure([], z.array(Order)),
    getMyOrders: procedure([], z.array(Order)),
    getRecentOrders: procedure([fs.int32], z.array(Order)),
    placeOrder: procedure([z.array(Line)], Order),
    cancelOrder: procedure([fs.int32], fs.unit),
    addLineToOrder: procedure([z.tuple([fs.int32, Line])], Order),
    getStats: procedure([], Stats),
    updateProduct: procedure([Product], fs.unit),
    deleteProduct: procedure([fs.guid], fs.unit),
    deleteCustomer: procedure([fs.int32], fs.unit),
  });

const cents = (decimal) => Math.round(Number(decimal) * 100);
const worth = ({ Lines }) =>
  Lines.reduce((sum, line) => sum + line.Quantity * cents(line.UnitPrice), 0);
const lineOf = ({ Id }, Quantity) => ({ ProductId: Id, ProductName: "", Quantity, UnitPrice: "0" });

test("the first records agree with each other", async () => {
  const { client } = shop();
  const [products, customers, orders] = [
    await client.getProducts(),
    await client.getCustomers(),
    await client.getOrders(),
  ];
  for (const order of orders) {
    expect(customers).toContainEqual(
      expect.objectContaining({ Id: order.CustomerId, Name: order.CustomerName }),
    );
    for (const line of order.Lines) {
      expect(products).toContainEqual({
        Id: line.ProductId,
        Name: line.ProductName,
        Price: line.UnitPrice,
      });
    }
    expect(cents(order.Total)).toBe(worth(order));
  }
  const stats = await client.getStats();
  expect([stats.OrderCount, stats.CustomerCount]).toEqual([12, 12]);
  expect(cents(stats.Revenue)).toBe(orders.reduce((sum, order) => sum + worth(order), 0));
  expect(await client.me()).toEqual(customers[0]);
  expect((await client.getMyOrders()).length).toBeGreaterThan(0);
});

test("an order is placed by whoever has signed in, and is added to and cancelled", async () => {
  const { client } = shop();
  const [first, second] = await client.getProducts();
  const { User } = (await client.login({ Email: "new@example.com", Password: "x" })).value;
  expect(await client.getMyOrders()).toEqual([]);

  const placed = await client.placeOrder([lineOf(first, 2)]);
  expect(placed).toMatchObject({ CustomerId: User.Id, CustomerName: User.Name, Status: "Placed" });
  expect(placed.Lines).toEqual([
    { ...lineOf(first, 2), ProductName: first.Name, UnitPrice: first.Price },
  ]);
  const grown = await client.addLineToOrder([placed.Id, lineOf(second, 3)]);
  expect(cents(grown.Total)).toBe(2 * cents(first.Price) + 3 * cents(second.Price));

  await client.cancelOrder(placed.Id);
  expect(await client.getMyOrders()).toEqual([{ ...grown, Status: "Cancelled" }]);
  expect((await client.getRecentOrders(2)).map(({ Id }) => Id)).toEqual([
    placed.Id,
    expect.any(Number),
  ]);
  expect((await client.getStats()).OrderCount).toBe(13);
});

test("a rename reaches old orders, and a new price does not", async () => {
  const { client } = shop();
  const [line] = (await client.getOrders())[0].Lines;
  await client.updateProduct({ Id: line.ProductId, Name: "Renamed", Price: "999.00" });
  expect((await client.getOrders())[0].Lines[0]).toEqual({ ...line, ProductName: "Renamed" });
});

test("a delete takes with it what cannot stand alone, and totals follow", async () => {
  const { client } = shop();
  const before = await client.getOrders();
  await client.deleteCustomer(1);
  const left = await client.getOrders();
  expect(left).toEqual(before.filter(({ CustomerId }) => CustomerId !== 1));
  expect(left.length).toBeLessThan(before.length);

  const [{ ProductId }, ...others] = left[0].Lines;
  await client.deleteProduct(ProductId);
  const [order] = await client.getOrders();
  expect([order.Lines, cents(order.Total)]).toEqual([others, worth(order)]);
});

test("a rename by an override's own code reaches the copies too", async () => {
  const { mock, client } = shop();
  await mock.store.collection(Customer).update(1, { Name: "Ada Example" });
  expect((await client.getMyOrders())[0].CustomerName).toBe("Ada Example");
});
