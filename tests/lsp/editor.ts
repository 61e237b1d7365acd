/** Stands in for an editor: it starts `phplx lsp`, and speaks the protocol. */

import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { PublishDiagnosticsParams, TextEdit } from 'vscode-languageserver';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

export async function startEditor(launcher: string, root: string, initializationOptions = {}) {
  const server = spawn(process.execPath, [launcher, 'lsp'], {
    cwd: root,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uriOf = (path: string) => pathToFileURL(join(root, path)).href;
  const texts = new Map<string, string>();
  const shown = new Map<string, string[]>();
  const waiting = new Map<string, () => void>();
  let version = 0;
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }: PublishDiagnosticsParams) => {
      shown.set(
        uri,
        diagnostics.map(
          ({ code, message, range }) =>
            `${range.start.line}:${range.start.character} ${code ?? message}`,
        ),
      );
      waiting.get(uri)?.();
    },
  );
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: uriOf(''),
    capabilities: {},
    initializationOptions,
  });
  await connection.sendNotification('initialized', {});
  return {
    server,
    uriOf,
    findings: (path: string) => shown.get(uriOf(path)),
    request: (method: string, path: string, parameters = {}) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(path) },
        ...parameters,
      }),
    applied: (path: string, edits: TextEdit[], text = texts.get(path) ?? '') =>
      TextDocument.applyEdits(TextDocument.create('', 'php', 0, text), edits),
    /** Opens the file, or replaces its text, and waits for its findings. */
    async type(path: string, text: string) {
      const textDocument = { uri: uriOf(path), version: ++version };
      const answered = new Promise<void>((resolve) => waiting.set(textDocument.uri, resolve));
      if (texts.has(path))
        await connection.sendNotification('textDocument/didChange', {
          textDocument,
          contentChanges: [{ text }],
        });
      else
        await connection.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: 'php', text },
        });
      texts.set(path, text);
      await answered;
    },
  };
}
