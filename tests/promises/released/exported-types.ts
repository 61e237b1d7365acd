/**
 * The types that the release exported. Each comes with the members that its manual named, and a
 * syntax node with all of its fields. This file stops compiling if one of them goes.
 */

import type * as Api from '#api';
import type * as Testing from '../../../src/testing/contract.ts';

type Has<Type, _Members extends keyof Type> = Type;

export type Released = [
  Api.Fragment,
  Api.Piece,
  Has<Api.Edit, 'end' | 'path' | 'start'>,
  Has<Api.Fix, 'caution' | 'edits' | 'kind'>,
  Has<Api.Refusal, 'kind' | 'place' | 'reason'>,
  Has<Api.NewMethod, 'doc' | 'returnType'>,
  Has<Api.Transform, 'explanation' | 'fix' | 'rule'>,
  Has<
    Api.TransformContext<unknown>,
    | 'collect'
    | 'edit'
    | 'file'
    | 'options'
    | 'phpVersion'
    | 'project'
    | 'shared'
    | 'sources'
    | 'symbols'
    | 'typesOf'
    | 'usageProviders'
  >,
  Has<Api.MemberPattern, 'attribute' | 'class' | 'kind' | 'name'>,
  Has<Api.CallPattern, 'class' | 'name' | 'uses'>,
  Has<Api.FileUsageContext, 'project' | 'sources' | 'symbols' | 'types'>,
  Has<Api.MemberUse, 'className' | 'member' | 'namespace' | 'path'>,
  Has<Api.NamingPlaces, 'calls'>,
  Has<Api.ProjectUsageContext, 'project' | 'sources' | 'symbols'>,
  Has<Api.Usage, 'class' | 'kind' | 'name'>,
  Has<
    Api.UsageProvider,
    | 'calls'
    | 'configuration'
    | 'excludes'
    | 'members'
    | 'name'
    | 'names'
    | 'packages'
    | 'templates'
    | 'usesAt'
    | 'usesOfClass'
    | 'usesOfProject'
  >,
  Has<Api.Project, 'options' | 'packages' | 'phpVersion' | 'uses'>,
  Has<Api.Sources, 'open' | 'pathsMatching' | 'phpFilesMatching' | 'project' | 'replace' | 'text'>,
  Has<
    Api.Analysis,
    'collect' | 'project' | 'shared' | 'sources' | 'symbols' | 'typesOf' | 'usageProviders'
  >,
  Has<Api.Collector<unknown>, 'collect' | 'id'>,
  Has<
    Api.FileAnalysis,
    | 'collect'
    | 'file'
    | 'phpVersion'
    | 'project'
    | 'shared'
    | 'sources'
    | 'symbols'
    | 'types'
    | 'typesOf'
    | 'usageProviders'
  >,
  Has<
    Api.Handlers,
    | 'array'
    | 'attribute'
    | 'call'
    | 'class'
    | 'constant'
    | 'for'
    | 'function'
    | 'if'
    | 'method'
    | 'methodCall'
    | 'name'
    | 'namespace'
    | 'new'
    | 'parameter'
    | 'property'
    | 'return'
    | 'string'
    | 'use'
  >,
  Has<
    Api.ProjectRuleContext<unknown, unknown>,
    | 'collect'
    | 'options'
    | 'project'
    | 'report'
    | 'shared'
    | 'sources'
    | 'symbols'
    | 'typesOf'
    | 'usageProviders'
  >,
  Has<
    Api.Rule,
    | 'check'
    | 'checkProject'
    | 'collectors'
    | 'explanation'
    | 'id'
    | 'knownAs'
    | 'onByDefault'
    | 'options'
    | 'summary'
  >,
  Has<
    Api.RuleContext<unknown, unknown>,
    | 'collect'
    | 'file'
    | 'options'
    | 'phpVersion'
    | 'project'
    | 'report'
    | 'shared'
    | 'sources'
    | 'symbols'
    | 'types'
    | 'typesOf'
    | 'usageProviders'
  >,
  Api.Answer,
  Has<
    Api.ClassInfo,
    | 'attribute'
    | 'is'
    | 'isSubtypeOf'
    | 'kind'
    | 'name'
    | 'namespace'
    | 'parent'
    | 'place'
    | 'summary'
  >,
  Has<Api.Located<unknown>, 'file' | 'node'>,
  Has<Api.MethodInfo, 'attribute' | 'name' | 'summary'>,
  Has<Api.PropertyInfo, 'attribute' | 'name' | 'summary'>,
  Has<Api.AttributeSummary, 'arguments' | 'name'>,
  Has<Api.Value, 'kind'>,
  Has<Api.FunctionInfo, 'name' | 'place' | 'summary'>,
  Has<
    Api.Symbols,
    'classOf' | 'descendantsOf' | 'findClass' | 'findConstant' | 'findFunction' | 'methodOf'
  >,
  Has<Api.InvalidJson, 'cause' | 'end' | 'kind' | 'start'>,
  Has<Api.JsonNode, 'end' | 'kind' | 'start'>,
  Has<Api.PhpFile, 'commentsBefore' | 'docblock' | 'nodesOf' | 'path' | 'text' | 'textOf'>,
  Api.PhpVersion,
  Has<Api.Docblock, 'end' | 'start' | 'summary'>,
  Has<Api.Tag, 'description' | 'end' | 'name' | 'start' | 'value'>,
  Has<Api.SourceText, 'path' | 'text' | 'textOf'>,
  Has<Api.FileTypes, 'classAt' | 'file' | 'forwardedTo' | 'guaranteed' | 'of' | 'reachOf'>,
  Has<Api.ShapeEntry, 'type'>,
  Has<Api.Type, 'kind'>,
  Has<Api.ProviderContext, 'file' | 'project' | 'shared' | 'sources' | 'symbols' | 'typeOf'>,
  Api.Stubs,
  Has<
    Api.TypeProvider,
    | 'closureThis'
    | 'forwardedTo'
    | 'narrowedBy'
    | 'propertyType'
    | 'returnType'
    | 'stubs'
    | 'variables'
  >,
  Has<Api.CallNode, 'arguments' | 'end' | 'kind' | 'parent' | 'start'>,
  Has<Api.CallTarget, 'kind' | 'name'>,
  Api.Reach,
  Has<
    Api.PackContents,
    'extensions' | 'foreignCode' | 'rules' | 'settings' | 'typeProviders' | 'usageProviders'
  >,
  Has<Api.Range, 'end' | 'start'>,
  Has<Api.Comment, 'end' | 'start' | 'style'>,
  Has<
    Api.Name,
    'chainTop' | 'end' | 'fallback' | 'kind' | 'parent' | 'resolved' | 'role' | 'start' | 'text'
  >,
  Api.SymbolKind,
  Has<Api.Identifier, 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'text'>,
  Has<Api.KeywordType, 'chainTop' | 'end' | 'kind' | 'name' | 'parent' | 'start'>,
  Has<Api.NullableType, 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'type'>,
  Has<Api.CompoundType, 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'types'>,
  Has<Api.TypeNode, 'chainTop' | 'end' | 'kind' | 'parent' | 'start'>,
  Has<Api.Attribute, 'arguments' | 'chainTop' | 'end' | 'kind' | 'name' | 'parent' | 'start'>,
  Has<Api.AttributeGroup, 'attributes' | 'chainTop' | 'end' | 'kind' | 'parent' | 'start'>,
  Api.Visibility,
  Has<Api.Modifier, 'chainTop' | 'end' | 'kind' | 'name' | 'parent' | 'start'>,
  Has<Api.Preamble, 'attributeGroups' | 'doc' | 'modifiers'>,
  Has<
    Api.Parameter,
    | 'attributeGroups'
    | 'chainTop'
    | 'default'
    | 'doc'
    | 'end'
    | 'hooks'
    | 'isReference'
    | 'isVariadic'
    | 'kind'
    | 'modifiers'
    | 'name'
    | 'parent'
    | 'start'
    | 'type'
  >,
  Has<
    Api.FunctionDeclaration,
    | 'attributeGroups'
    | 'body'
    | 'chainTop'
    | 'doc'
    | 'end'
    | 'fullName'
    | 'kind'
    | 'modifiers'
    | 'name'
    | 'parameterList'
    | 'parameters'
    | 'parent'
    | 'returnType'
    | 'returnsReference'
    | 'start'
  >,
  Has<
    Api.ClassDeclaration,
    | 'arguments'
    | 'attributeGroups'
    | 'backingType'
    | 'braces'
    | 'chainTop'
    | 'classKind'
    | 'doc'
    | 'end'
    | 'extends'
    | 'fullName'
    | 'interfaces'
    | 'kind'
    | 'members'
    | 'modifiers'
    | 'name'
    | 'parent'
    | 'start'
  >,
  Has<
    Api.Method,
    | 'attributeGroups'
    | 'body'
    | 'chainTop'
    | 'doc'
    | 'end'
    | 'kind'
    | 'modifiers'
    | 'name'
    | 'parameterList'
    | 'parameters'
    | 'parent'
    | 'returnType'
    | 'returnsReference'
    | 'start'
  >,
  Has<
    Api.PropertyList,
    | 'attributeGroups'
    | 'chainTop'
    | 'doc'
    | 'end'
    | 'hooks'
    | 'kind'
    | 'modifiers'
    | 'parent'
    | 'properties'
    | 'start'
    | 'type'
  >,
  Has<Api.Property, 'chainTop' | 'default' | 'end' | 'kind' | 'name' | 'parent' | 'start'>,
  Has<
    Api.Hook,
    | 'attributeGroups'
    | 'body'
    | 'chainTop'
    | 'doc'
    | 'end'
    | 'kind'
    | 'modifiers'
    | 'name'
    | 'parameters'
    | 'parent'
    | 'returnsReference'
    | 'start'
  >,
  Has<
    Api.ConstantList,
    | 'attributeGroups'
    | 'chainTop'
    | 'constants'
    | 'doc'
    | 'end'
    | 'kind'
    | 'modifiers'
    | 'parent'
    | 'start'
    | 'type'
  >,
  Has<Api.Constant, 'chainTop' | 'end' | 'kind' | 'name' | 'parent' | 'start' | 'value'>,
  Has<
    Api.EnumCase,
    | 'attributeGroups'
    | 'chainTop'
    | 'doc'
    | 'end'
    | 'kind'
    | 'modifiers'
    | 'name'
    | 'parent'
    | 'start'
    | 'value'
  >,
  Has<
    Api.TraitUse,
    'adaptations' | 'chainTop' | 'doc' | 'end' | 'kind' | 'parent' | 'start' | 'traits'
  >,
  Has<
    Api.TraitAlias,
    'alias' | 'chainTop' | 'end' | 'kind' | 'method' | 'modifier' | 'parent' | 'start' | 'trait'
  >,
  Has<
    Api.TraitPrecedence,
    'chainTop' | 'end' | 'insteadOf' | 'kind' | 'method' | 'parent' | 'start' | 'trait'
  >,
  Has<Api.Member, 'chainTop' | 'doc' | 'end' | 'kind' | 'parent' | 'start'>,
  Has<Api.Program, 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'statements'>,
  Has<
    Api.Namespace,
    'chainTop' | 'end' | 'header' | 'kind' | 'name' | 'parent' | 'start' | 'statements'
  >,
  Has<Api.Use, 'chainTop' | 'end' | 'items' | 'kind' | 'parent' | 'prefix' | 'start'>,
  Has<
    Api.UseItem,
    | 'alias'
    | 'chainTop'
    | 'end'
    | 'fullName'
    | 'kind'
    | 'localName'
    | 'parent'
    | 'path'
    | 'start'
    | 'symbolKind'
  >,
  Has<Api.Block, 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'statements'>,
  Has<Api.ExpressionStatement, 'chainTop' | 'end' | 'expression' | 'kind' | 'parent' | 'start'>,
  Has<Api.ListStatement, 'chainTop' | 'end' | 'expressions' | 'kind' | 'parent' | 'start'>,
  Has<
    Api.If,
    'alternate' | 'body' | 'chainTop' | 'condition' | 'end' | 'kind' | 'parent' | 'start'
  >,
  Has<Api.While, 'body' | 'chainTop' | 'condition' | 'end' | 'kind' | 'parent' | 'start'>,
  Has<
    Api.For,
    | 'body'
    | 'chainTop'
    | 'conditions'
    | 'end'
    | 'initializers'
    | 'kind'
    | 'parent'
    | 'start'
    | 'steps'
  >,
  Has<
    Api.Foreach,
    | 'body'
    | 'chainTop'
    | 'end'
    | 'isReference'
    | 'key'
    | 'kind'
    | 'parent'
    | 'start'
    | 'subject'
    | 'value'
  >,
  Has<Api.Switch, 'cases' | 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'subject'>,
  Has<Api.SwitchCase, 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'statements' | 'test'>,
  Has<Api.Jump, 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'value'>,
  Has<Api.Try, 'body' | 'catches' | 'chainTop' | 'end' | 'finally' | 'kind' | 'parent' | 'start'>,
  Has<Api.Catch, 'body' | 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'types' | 'variable'>,
  Has<Api.StaticStatement, 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'variables'>,
  Has<Api.StaticVariable, 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'value' | 'variable'>,
  Has<Api.Declare, 'body' | 'chainTop' | 'directives' | 'end' | 'kind' | 'parent' | 'start'>,
  Has<Api.Goto, 'chainTop' | 'end' | 'kind' | 'name' | 'parent' | 'start'>,
  Has<Api.LeafStatement, 'chainTop' | 'end' | 'kind' | 'parent' | 'start'>,
  Has<Api.Statement, 'chainTop' | 'end' | 'kind' | 'parent' | 'start'>,
  Has<Api.Variable, 'chainTop' | 'end' | 'kind' | 'name' | 'parent' | 'start'>,
  Has<Api.NumberLiteral, 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'value'>,
  Has<Api.StringLiteral, 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'value'>,
  Has<Api.Interpolation, 'chainTop' | 'end' | 'kind' | 'parent' | 'parts' | 'start'>,
  Has<Api.ConstantFetch, 'chainTop' | 'end' | 'kind' | 'name' | 'parent' | 'start'>,
  Has<Api.MagicConstant, 'chainTop' | 'end' | 'kind' | 'name' | 'parent' | 'start'>,
  Has<Api.ArrayLiteral, 'chainTop' | 'end' | 'items' | 'kind' | 'parent' | 'start'>,
  Has<
    Api.ArrayItem,
    'chainTop' | 'end' | 'isReference' | 'isSpread' | 'key' | 'kind' | 'parent' | 'start' | 'value'
  >,
  Has<Api.IndexFetch, 'chainTop' | 'end' | 'index' | 'kind' | 'parent' | 'start' | 'target'>,
  Has<
    Api.PropertyFetch,
    'chainTop' | 'end' | 'isNullsafe' | 'kind' | 'name' | 'object' | 'parent' | 'start'
  >,
  Has<Api.StaticFetch, 'chainTop' | 'class' | 'end' | 'kind' | 'name' | 'parent' | 'start'>,
  Has<
    Api.ArgumentList,
    'chainTop' | 'end' | 'isFirstClassCallable' | 'items' | 'kind' | 'parent' | 'start'
  >,
  Has<
    Api.Argument,
    'chainTop' | 'end' | 'isSpread' | 'kind' | 'name' | 'parent' | 'start' | 'value'
  >,
  Has<Api.Call, 'arguments' | 'callee' | 'chainTop' | 'end' | 'kind' | 'parent' | 'start'>,
  Has<
    Api.MethodCall,
    | 'arguments'
    | 'chainTop'
    | 'end'
    | 'isNullsafe'
    | 'kind'
    | 'name'
    | 'object'
    | 'parent'
    | 'start'
  >,
  Has<
    Api.StaticCall,
    'arguments' | 'chainTop' | 'class' | 'end' | 'kind' | 'name' | 'parent' | 'start'
  >,
  Has<Api.New, 'arguments' | 'chainTop' | 'class' | 'end' | 'kind' | 'parent' | 'start'>,
  Has<
    Api.Closure,
    | 'attributeGroups'
    | 'body'
    | 'chainTop'
    | 'doc'
    | 'end'
    | 'kind'
    | 'modifiers'
    | 'parameterList'
    | 'parameters'
    | 'parent'
    | 'returnType'
    | 'returnsReference'
    | 'start'
    | 'uses'
  >,
  Has<
    Api.ClosureUse,
    'chainTop' | 'end' | 'isReference' | 'kind' | 'parent' | 'start' | 'variable'
  >,
  Has<
    Api.ArrowFunction,
    | 'attributeGroups'
    | 'body'
    | 'chainTop'
    | 'doc'
    | 'end'
    | 'kind'
    | 'modifiers'
    | 'parameterList'
    | 'parameters'
    | 'parent'
    | 'returnType'
    | 'returnsReference'
    | 'start'
  >,
  Has<
    Api.Assignment,
    'chainTop' | 'end' | 'kind' | 'operator' | 'parent' | 'start' | 'target' | 'value'
  >,
  Has<Api.Binary, 'chainTop' | 'end' | 'kind' | 'left' | 'operator' | 'parent' | 'right' | 'start'>,
  Has<Api.Unary, 'chainTop' | 'end' | 'kind' | 'operand' | 'operator' | 'parent' | 'start'>,
  Has<
    Api.Update,
    'chainTop' | 'end' | 'isPrefix' | 'kind' | 'operand' | 'operator' | 'parent' | 'start'
  >,
  Has<Api.Cast, 'chainTop' | 'end' | 'kind' | 'operand' | 'parent' | 'start' | 'type'>,
  Has<
    Api.Ternary,
    'alternate' | 'chainTop' | 'condition' | 'consequent' | 'end' | 'kind' | 'parent' | 'start'
  >,
  Has<Api.Instanceof, 'chainTop' | 'class' | 'end' | 'kind' | 'operand' | 'parent' | 'start'>,
  Has<Api.Match, 'arms' | 'chainTop' | 'end' | 'kind' | 'parent' | 'start' | 'subject'>,
  Has<Api.MatchArm, 'chainTop' | 'conditions' | 'end' | 'kind' | 'parent' | 'start' | 'value'>,
  Has<Api.Isset, 'chainTop' | 'end' | 'kind' | 'operands' | 'parent' | 'start'>,
  Has<Api.Construct, 'chainTop' | 'end' | 'kind' | 'operand' | 'parent' | 'start'>,
  Has<Api.Exit, 'arguments' | 'chainTop' | 'end' | 'kind' | 'parent' | 'start'>,
  Has<Api.Yield, 'chainTop' | 'end' | 'key' | 'kind' | 'parent' | 'start' | 'value'>,
  Has<Api.Expression, 'chainTop' | 'end' | 'kind' | 'parent' | 'start'>,
  Has<Api.Node, 'chainTop' | 'end' | 'kind' | 'parent' | 'start'>,
  Api.NodeKind,
  Has<
    Api.NodeOf<'class'>,
    | 'arguments'
    | 'attributeGroups'
    | 'backingType'
    | 'braces'
    | 'chainTop'
    | 'classKind'
    | 'doc'
    | 'end'
    | 'extends'
    | 'fullName'
    | 'interfaces'
    | 'kind'
    | 'members'
    | 'modifiers'
    | 'name'
    | 'parent'
    | 'start'
  >,
  Has<
    Api.FunctionLike,
    | 'attributeGroups'
    | 'body'
    | 'chainTop'
    | 'doc'
    | 'end'
    | 'kind'
    | 'modifiers'
    | 'parameters'
    | 'parent'
    | 'returnsReference'
    | 'start'
  >,
  Has<
    Api.Declaration,
    'attributeGroups' | 'chainTop' | 'doc' | 'end' | 'kind' | 'modifiers' | 'parent' | 'start'
  >,
  Has<
    Api.Editor,
    | 'addAttribute'
    | 'changeArguments'
    | 'file'
    | 'insertAfter'
    | 'insertBefore'
    | 'nameArgument'
    | 'relyOn'
    | 'relyOnAttributesOf'
    | 'remove'
    | 'removeAttribute'
    | 'replace'
    | 'replaceClassName'
  >,
  Has<
    Api.MemberEditor,
    | 'addArgument'
    | 'addInterface'
    | 'addMethod'
    | 'addParameter'
    | 'addProperty'
    | 'addStatement'
    | 'file'
  >,
  Has<Api.Unreadable, 'reason'>,
  Testing.MessageFormat,
  Has<Testing.TestOptions, 'message' | 'php' | 'plugins'>,
  Has<Testing.TestCase, 'name' | 'run'>,
  typeof Testing.fixtureCases,
  Api.option.InferOutput<never>,
];
