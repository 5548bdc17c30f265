import { useMutation, useSuspenseQuery } from "@tanstack/react-query";
import { Download, FileSpreadsheet } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useCanEdit } from "../../api/account";
import { api } from "../../api/queries";
import { BusyButton } from "../../ui/busy-button";
import { DropZone } from "../../ui/drop-zone";
import { EmptyState } from "../../ui/empty-state";
import { Page, Section } from "../../ui/page";
import { Problem } from "../../ui/problem";
import { Region } from "../../ui/region";
import { saveFile } from "../../ui/save-file";
import { ListSkeleton } from "../../ui/skeletons";
import { Report } from "./report";

function StartImport(): ReactNode {
  const [failure, setFailure] = useState<{ error: Error; name: string }>();
  const [blanksClear, setBlanksClear] = useState(false);
  const start = useMutation(
    api.transfer.startImport.mutationOptions({
      onError: (error, { body }) => setFailure({ error, name: body.file.name }),
    }),
  );
  function send(file: File): void {
    setFailure(undefined);
    start.mutate({ body: { file }, query: { blanks: blanksClear ? "clear" : "keep" } });
  }
  return (
    <div className="flex flex-col gap-3">
      <DropZone
        label="Drop or choose a CSV file"
        hint="Up to 10 MB and 50,000 rows"
        accept=".csv,.tsv,.txt"
        onFile={send}
      />
      <p className="text-muted text-sm">
        It needs a name and an email for each person. Exports from Google Contacts and Outlook work
        as they are. A row with a known email updates that person.
      </p>
      <label className="flex items-center gap-2 text-sm">
        <input
          type="checkbox"
          className="checkbox checkbox-sm"
          checked={blanksClear}
          onChange={({ target }) => setBlanksClear(target.checked)}
        />
        Let a blank cell clear what is stored
      </label>
      {start.isPending && <progress className="progress progress-primary" aria-label="Uploading" />}
      <Problem error={failure?.error} lead={`${failure?.name} was not sent.`} />
    </div>
  );
}

function Reports(): ReactNode {
  const { data: reports } = useSuspenseQuery(api.transfer.imports.queryOptions());
  if (reports.length === 0)
    return (
      <EmptyState icon={FileSpreadsheet} title="No imports yet">
        Each import leaves a report here.
      </EmptyState>
    );
  return reports.map((report, index) => (
    <Report key={report.id} report={report} isLatest={index === 0} />
  ));
}

/** People as CSV, in and out. */
export default function TransferPage(): ReactNode {
  const download = useMutation(api.transfer.export.mutationOptions({ onSuccess: saveFile }));
  const actions = (
    <BusyButton
      className="btn btn-primary"
      icon={Download}
      isBusy={download.isPending}
      onClick={() => download.mutate()}
    >
      Export everyone
    </BusyButton>
  );
  return (
    <Page title="Import and export" lead="Move people to and from a spreadsheet." actions={actions}>
      <Problem error={download.error} lead="The export failed." />
      {useCanEdit() && <StartImport />}
      <Section title="Latest imports">
        <Region fallback={<ListSkeleton rows={2} />}>
          <Reports />
        </Region>
      </Section>
    </Page>
  );
}
