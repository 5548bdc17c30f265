import { admins, editors } from "@aesop/sdk/demo";
import { QueryClientProvider, type QueryClient } from "@tanstack/react-query";
import { lazy, type ReactNode } from "react";
import { Route, Routes } from "react-router";
import { HomePage } from "../features/home/home-page";
import { NotFound } from "../ui/not-found";
import { Region } from "../ui/region";
import { RequireRole } from "./require-role";
import { SignedIn } from "./signed-in";

const AccountsPage = lazy(() => import("../features/accounts/accounts-page"));
const SignInPage = lazy(() => import("../features/accounts/sign-in-page"));
const FilesPage = lazy(() => import("../features/files/files-page"));
const JobsPage = lazy(() => import("../features/jobs/jobs-page"));
const EditPersonPage = lazy(() => import("../features/people/edit-person-page"));
const NewPersonPage = lazy(() => import("../features/people/new-person-page"));
const PeoplePage = lazy(() => import("../features/people/people-page"));
const PersonPage = lazy(() => import("../features/people/person-page"));
const TodosPage = lazy(() => import("../features/todos/todos-page"));
const TransferPage = lazy(() => import("../features/transfer/transfer-page"));

const starting = (
  <main className="grid min-h-dvh place-items-center">
    <h1 className="sr-only">Directory</h1>
    <span className="loading loading-lg text-primary" />
  </main>
);

/** The whole app. It needs a router around it. */
export function App({ queryClient }: { queryClient: QueryClient }): ReactNode {
  return (
    <QueryClientProvider client={queryClient}>
      <Region isPage fallback={starting}>
        <Routes>
          <Route path="sign-in" element={<SignInPage />} />
          <Route element={<SignedIn />}>
            <Route index element={<HomePage />} />
            <Route path="people" element={<PeoplePage />} />
            <Route path="people/:id" element={<PersonPage />} />
            <Route element={<RequireRole roles={editors} />}>
              <Route path="people/new" element={<NewPersonPage />} />
              <Route path="people/:id/edit" element={<EditPersonPage />} />
            </Route>
            <Route path="todos" element={<TodosPage />} />
            <Route path="files" element={<FilesPage />} />
            <Route path="import" element={<TransferPage />} />
            <Route path="jobs" element={<JobsPage />} />
            <Route element={<RequireRole roles={admins} />}>
              <Route path="accounts" element={<AccountsPage />} />
            </Route>
            <Route path="*" element={<NotFound />} />
          </Route>
        </Routes>
      </Region>
    </QueryClientProvider>
  );
}
