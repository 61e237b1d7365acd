/**
 * A token's kind is its spelling for keywords, operators and casts (`function`, `??=`, `(int)`),
 * and one of the capitalised words below for tokens whose text varies.
 */
import { stockTokens } from './stock-lexer.ts';

export type TokenKind = string;

const KINDS_BY_STOCK_NAME: Record<string, TokenKind> = {
  T_STRING: 'Identifier',
  T_VARIABLE: 'Variable',
  T_LNUMBER: 'Number',
  T_DNUMBER: 'Number',
  T_NUM_STRING: 'Number',
  T_CONSTANT_ENCAPSED_STRING: 'String',
  T_ENCAPSED_AND_WHITESPACE: 'Text',
  T_STRING_VARNAME: 'VariableName',
  T_START_HEREDOC: 'HeredocStart',
  T_WHITESPACE: 'Whitespace',
  T_NS_SEPARATOR: '\\',
  T_OBJECT_OPERATOR: '->',
  T_NULLSAFE_OBJECT_OPERATOR: '?->',
  T_DOUBLE_ARROW: '=>',
  T_DOUBLE_COLON: '::',
  T_ELLIPSIS: '...',
  T_INC: '++',
  T_DEC: '--',
  T_POW: '**',
  T_SL: '<<',
  T_SR: '>>',
  T_PIPE: '|>',
  T_COALESCE: '??',
  T_BOOLEAN_OR: '||',
  T_BOOLEAN_AND: '&&',
  T_IS_IDENTICAL: '===',
  T_IS_NOT_IDENTICAL: '!==',
  T_IS_EQUAL: '==',
  T_IS_NOT_EQUAL: '!=',
  T_IS_SMALLER_OR_EQUAL: '<=',
  T_IS_GREATER_OR_EQUAL: '>=',
  T_SPACESHIP: '<=>',
  T_PLUS_EQUAL: '+=',
  T_MINUS_EQUAL: '-=',
  T_MUL_EQUAL: '*=',
  T_DIV_EQUAL: '/=',
  T_MOD_EQUAL: '%=',
  T_POW_EQUAL: '**=',
  T_CONCAT_EQUAL: '.=',
  T_AND_EQUAL: '&=',
  T_OR_EQUAL: '|=',
  T_XOR_EQUAL: '^=',
  T_SL_EQUAL: '<<=',
  T_SR_EQUAL: '>>=',
  T_COALESCE_EQUAL: '??=',
  T_INT_CAST: '(int)',
  T_DOUBLE_CAST: '(float)',
  T_STRING_CAST: '(string)',
  T_BOOL_CAST: '(bool)',
  T_ARRAY_CAST: '(array)',
  T_OBJECT_CAST: '(object)',
  T_UNSET_CAST: '(unset)',
};

const kindsByStockId: TokenKind[] = [];
for (const [id, name] of Object.entries(stockTokens.values)) {
  kindsByStockId[Number(id)] = KINDS_BY_STOCK_NAME[name] ?? name;
}

/** php-parser has no token for PHP 8.5's `(void)`. */
export const VOID_CAST = kindsByStockId.push('(void)') - 1;

/** PHP 8 removed the `(real)` cast. It is still one token, which the parser then rejects. */
export const REMOVED_CAST = kindsByStockId.push('(real)') - 1;

export function kindOfStockToken(token: number | string): TokenKind {
  return typeof token === 'string' ? token : (kindsByStockId[token] as TokenKind);
}
