// A setup file for Vitest, with which rules.js runs tests without one rule.
import "../src/index.ts";
import { ruleSets } from "../src/model/rules.ts";

const [set, name] = process.env.WITHOUT_RULE.split(".");
ruleSets.get(set).delete(name);
