/** Answers the editor. All work takes turns, since a fix is worked out in the same workspace as a check. */

import { Console } from 'node:console';
import { fileURLToPath } from 'node:url';
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  createConnection,
  type Hover,
  type InitializeParams,
  type InitializeResult,
  type Range as LspRange,
  type Position,
  TextDocumentSyncKind,
  TextDocuments,
  type TextEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { LiveProject } from '#engine';
import type { Pack } from '#pack';
import type { ProjectOptions } from '#project';
import { realPathOf, UsageError, VERSION } from '#project';
import { toBytes } from '#syntax';
import { quickFixesFor } from './code-actions.ts';
import type { CheckedFile } from './diagnostics.ts';
import { checkFiles, errorAt, explanationOf } from './diagnostics.ts';
import { Projects } from './projects.ts';
import { editsBetween } from './text.ts';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.phplx`;

export function startServer(packs: readonly Pack[], options: ProjectOptions): void {
  // A plug-in's console.log() would land in the middle of the protocol.
  globalThis.console = new Console(process.stderr);
  new Server(packs, options).listen();
}

class Server {
  private readonly connection = createConnection(process.stdin, process.stdout);
  private readonly documents = new TextDocuments(TextDocument);
  private readonly projects: Projects;
  /** The URIs whose text has changed since the last check. Keystrokes that arrive meanwhile share one. */
  private readonly edited = new Set<string>();
  private readonly checked = new Map<string, CheckedFile>();
  private isStale = false;
  private fixesOnSave = false;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(packs: readonly Pack[], options: ProjectOptions) {
    this.projects = new Projects(packs, options, {
      onDiskChange: (apply) =>
        this.checkAfter(() => {
          this.isStale = apply() || this.isStale;
        }),
      onProblem: (sentence) => this.connection.window.showWarningMessage(`phplx: ${sentence}`),
    });
  }

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((parameters) => this.initialize(parameters));
    connection.onCodeAction((parameters) => this.afterCheck(() => this.codeActions(parameters)));
    connection.onHover(({ textDocument, position }) =>
      this.afterCheck(() => this.hover(textDocument.uri, position)),
    );
    documents.onWillSaveWaitUntil(({ document }) =>
      this.fixesOnSave ? this.afterCheck(() => this.fixAll(document.uri)) : [],
    );
    for (const subscribe of [documents.onDidChangeContent, documents.onDidClose])
      subscribe(({ document }) => {
        this.edited.add(document.uri);
        this.checkAfter(() => new Promise(setImmediate));
      });
    documents.listen(connection);
    connection.listen();
  }

  private initialize({
    workspaceFolders,
    rootUri,
    initializationOptions,
  }: InitializeParams): InitializeResult {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.projects.folders = uris
      .filter((uri) => uri.startsWith('file:'))
      .map((uri) => realPathOf(fileURLToPath(uri)));
    this.fixesOnSave = initializationOptions?.fixOnSave === true;
    return {
      serverInfo: { name: 'phplx', version: VERSION },
      capabilities: {
        textDocumentSync: {
          openClose: true,
          change: TextDocumentSyncKind.Incremental,
          willSaveWaitUntil: this.fixesOnSave,
        },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
        hoverProvider: true,
      },
    };
  }

  private inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch((error: unknown) =>
      this.connection.console.error(error instanceof Error ? String(error.stack) : String(error)),
    );
    return result;
  }

  private checkAfter(work: () => unknown): void {
    void this.inTurn(async () => {
      await work();
      await this.check();
    }).catch(() => {});
  }

  private afterCheck<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    return this.inTurn(async () => {
      await this.check();
      return work();
    });
  }

  /** Checks every open file, since one can depend on another. What nothing has changed for is remembered. */
  private async check(): Promise<void> {
    if (this.edited.size === 0 && !this.isStale) return;
    this.isStale = false;
    const versions = new Map(this.documents.all().map(({ uri, version }) => [uri, version]));
    for (const uri of this.edited) this.takeText(uri);
    this.edited.clear();
    this.checked.clear();
    const files = [...this.projects.files];
    for (const live of new Set(files.map(([, file]) => file.live))) {
      const own = files.filter(([, file]) => file.live === live);
      const failure = await this.checkProject(
        live,
        own.map(([, { path }]) => path),
      );
      for (const [uri] of own) {
        const { problems = [], errors = failure } = this.checked.get(uri) ?? {};
        void this.connection.sendDiagnostics({
          uri,
          version: versions.get(uri),
          diagnostics: [...errors, ...problems.map(({ diagnostic }) => diagnostic)],
        });
      }
    }
  }

  private takeText(uri: string): void {
    const file = this.projects.open(uri);
    const document = this.documents.get(uri);
    file?.live.setBuffer(file.path, document && toBytes(document.getText()));
    if (document) return;
    this.projects.files.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** A broken configuration shows as an error in each open file. */
  private async checkProject(live: LiveProject, paths: string[]): Promise<CheckedFile['errors']> {
    try {
      this.projects.follow(live);
      for (const session of await live.sessionsFor(paths))
        for (const file of checkFiles(session, paths))
          this.checked.set(this.projects.uriOf(live, file.path), file);
      return [];
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return [errorAt(error.message)];
    }
  }

  private async codeActions({
    textDocument: { uri },
    range,
    context,
  }: CodeActionParams): Promise<CodeAction[]> {
    const [file, open] = [this.checked.get(uri), this.projects.files.get(uri)];
    if (!file || !open) return [];
    const isWanted = (kind: string) =>
      context.only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? true;
    const actions: CodeAction[] = [];
    const onLines = file.problems.filter(
      ({ diagnostic }) =>
        diagnostic.range.start.line <= range.end.line &&
        range.start.line <= diagnostic.range.end.line,
    );
    for (const problem of isWanted(CodeActionKind.QuickFix) ? onLines : [])
      actions.push(
        ...(await quickFixesFor(file, problem, (path) => this.projects.uriOf(open.live, path))),
      );
    const edits =
      isWanted(FIX_ALL) && (context.only || onLines.length > 0) ? await this.fixAll(uri) : [];
    if (edits.length > 0)
      actions.push({
        title: 'Apply all safe fixes of phplx in this file',
        kind: FIX_ALL,
        edit: { changes: { [uri]: edits } },
      });
    return actions;
  }

  private async fixAll(uri: string): Promise<TextEdit[]> {
    const file = this.checked.get(uri);
    if (!file?.problems.some(({ reported }) => reported.fix === 'safe')) return [];
    const fixed = await this.projects.files.get(uri)?.live.withSafeFixes(file.path);
    return fixed === undefined ? [] : editsBetween(file.source.text, fixed);
  }

  private hover(uri: string, position: Position): Hover | null {
    const file = this.checked.get(uri);
    const problem = file?.problems.find(({ diagnostic }) => holds(diagnostic.range, position));
    return file && problem
      ? {
          range: problem.diagnostic.range,
          contents: { kind: 'markdown', value: explanationOf(file.session, problem.reported) },
        }
      : null;
  }
}

function holds({ start, end }: LspRange, position: Position): boolean {
  const compare = (first: Position, second: Position) =>
    first.line - second.line || first.character - second.character;
  return compare(start, position) <= 0 && compare(position, end) <= 0;
}
