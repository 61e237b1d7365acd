const { workspace } = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

exports.activate = () => {
  const [command, ...words] = workspace.getConfiguration('phplx').get('command');
  const server = { command, args: [...words, 'lsp'] };
  client = new LanguageClient('phplx', server, {
    documentSelector: [{ scheme: 'file', language: 'php' }],
  });
  return client.start();
};

exports.deactivate = () => client?.stop();
