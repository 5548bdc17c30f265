import { Credentials } from "@aesop/sdk/demo";
import { useMutation, useQueryClient, useSuspenseQuery } from "@tanstack/react-query";
import { useRef, type ReactNode } from "react";
import { useLocation, useNavigate } from "react-router";
import { api } from "../../api/queries";
import { storeToken } from "../../api/token";
import { Form, FormProblem, SubmitButton, useSchemaForm } from "../../ui/form/form";
import { PasswordField, TextField } from "../../ui/form/inputs";
import { Logo } from "../../ui/logo";
import { Section } from "../../ui/page";
import { Region } from "../../ui/region";
import { ListSkeleton } from "../../ui/skeletons";

function DemoAccounts({ onChoose }: { onChoose: (credentials: Credentials) => void }): ReactNode {
  const { data: accounts } = useSuspenseQuery(api.session.demoAccounts.queryOptions());
  if (accounts.length === 0)
    return <p className="text-muted text-center text-sm">No account? Ask an admin for one.</p>;
  return (
    <Section title="Demo accounts">
      <ul className="surface divide-base-300 divide-y text-sm">
        {accounts.map((account) => (
          <li key={account.username} className="flex items-center gap-3 px-4 py-2">
            <span className="w-16 font-medium">{account.username}</span>
            <code className="text-muted grow">{account.password}</code>
            <button
              className="btn btn-sm"
              aria-label={`Use ${account.username}`}
              onClick={() => onChoose(account)}
            >
              Use
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}

/** Signs in, and goes on to the page that asked for it. */
export default function SignInPage(): ReactNode {
  const navigate = useNavigate();
  const queryClient = useQueryClient();
  const { from = "/" } = (useLocation().state ?? {}) as { from?: string };
  const form = useSchemaForm(Credentials, { username: "", password: "" });
  const signIn = useMutation(api.session.signIn.mutationOptions());
  const card = useRef<HTMLDivElement>(null);

  async function submit(credentials: Credentials): Promise<void> {
    const result = await signIn.mutateAsync(credentials);
    if (!result.ok) return form.setError("root", { message: result.error });
    storeToken(result.value);
    // What the last account could see, or could not, says nothing of this one.
    queryClient.removeQueries();
    await navigate(from, { replace: true });
  }

  function submitAs(credentials: Credentials): void {
    form.reset(credentials);
    card.current?.querySelector("form")?.requestSubmit();
  }

  return (
    <main className="mx-auto flex min-h-dvh max-w-sm flex-col justify-center gap-6 p-4">
      <title>Sign in · Directory</title>
      <div className="self-center">
        <Logo />
      </div>
      <div ref={card} className="surface p-6">
        <h1 className="mb-4 text-xl font-bold">Sign in</h1>
        <Form form={form} onSubmit={submit} className="flex flex-col gap-2">
          <TextField
            control={form.control}
            name="username"
            label="Username"
            autoComplete="username"
            autoCapitalize="none"
          />
          <PasswordField
            control={form.control}
            name="password"
            label="Password"
            autoComplete="current-password"
          />
          <SubmitButton>Sign in</SubmitButton>
          <FormProblem />
        </Form>
      </div>
      <Region fallback={<ListSkeleton rows={3} />}>
        <DemoAccounts onChoose={submitAs} />
      </Region>
    </main>
  );
}
