import type { ReactNode } from "react";
import { useAccount } from "../../api/account";
import { Page, Section } from "../../ui/page";
import { Region } from "../../ui/region";
import { Counter } from "./counter";
import { Greeting } from "./greeting";
import { Totals, TotalsSkeleton } from "./totals";

/** The first page. */
export function HomePage(): ReactNode {
  const { displayName } = useAccount();
  return (
    <Page
      title="Home"
      lead={`Welcome, ${displayName}. Everything here follows what your team does.`}
    >
      <Section title="Totals">
        <Region fallback={<TotalsSkeleton />}>
          <Totals />
        </Region>
      </Section>
      <div className="grid gap-6 md:grid-cols-2">
        <Section title="Counter">
          <Region fallback={<div className="skeleton h-52" />}>
            <Counter />
          </Region>
        </Section>
        <Section title="Greeting">
          <Greeting />
        </Section>
      </div>
    </Page>
  );
}
