-- Applies a quick fix in a real Neovim, and saves the file. It exits with 1 if no fix arrives.
-- Usage, in a project: PHPLX=vendor/bin/phplx nvim --headless --clean FILE -c 'luafile neovim.lua'
local id = vim.lsp.start_client({ name = 'phplx', cmd = { vim.env.PHPLX, 'lsp' }, root_dir = vim.fn.getcwd() })
vim.lsp.buf_attach_client(0, id)
if not vim.wait(20000, function() return #vim.diagnostic.get(0) > 0 end) then
  vim.cmd('cquit')
end

local finding = vim.diagnostic.get(0)[1]
vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col })
vim.ui.select = function(actions, _, choose) choose(actions[1]) end
vim.lsp.buf.code_action()
if not vim.wait(20000, function() return vim.bo.modified end) then
  vim.cmd('cquit')
end
vim.cmd('wq')
