import type { ReactNode } from "react";
import { useCanEdit } from "../../api/account";
import { Page } from "../../ui/page";
import { Region } from "../../ui/region";
import { FileList } from "./file-list";
import { Uploads } from "./uploads";

/** The team's shared files. */
export default function FilesPage(): ReactNode {
  return (
    <Page title="Files" lead="Shared with everyone who can sign in.">
      {useCanEdit() && <Uploads />}
      <Region>
        <FileList />
      </Region>
    </Page>
  );
}
