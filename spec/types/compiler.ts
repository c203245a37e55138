import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../support/project.mjs';

function readConfig(name) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (error) => fail([error]) };
  return ts.getParsedCommandLineOfConfigFile(join(root, name), {}, host);
}

function fail(diagnostics) {
  throw new Error(diagnostics.map(textOf).join('\n'));
}

export function textOf({ messageText }) {
  return ts.flattenDiagnosticMessageText(messageText, '\n');
}

/** Compiler options under which `formkeel` is the source in lib/. */
export const sourceOptions = { ...readConfig('tsconfig.json').options, noErrorTruncation: true };

let declarations;

/** Compiler options under which `formkeel` is its declarations, emitted as the build does it. */
export function declarationOptions() {
  if (!declarations) {
    const outDir = mkdtempSync(join(root, 'node_modules/.formkeel-types-'));
    process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
    const { fileNames, options } = readConfig('tsconfig.build.json');
    const { diagnostics } = ts.createProgram(fileNames, { ...options, outDir }).emit();
    if (diagnostics.length > 0) fail(diagnostics);
    declarations = outDir;
  }
  const paths = {
    formkeel: [join(declarations, 'index.d.ts')],
    'formkeel/core': [join(declarations, 'core.d.ts')],
    'react-native': [join(root, 'node_modules/react-native-web')],
    'formkeel/*': [join(declarations, '*/index.d.ts')],
  };
  return { ...sourceOptions, paths };
}

/** `options`, with @types/react 18 in place of 19. */
export function withReact18(options) {
  const types = join(root, 'node_modules/@types/react-18');
  const paths = { react: [join(types, 'index.d.ts')], 'react/*': [join(types, '*.d.ts')] };
  return { ...options, paths: { ...options.paths, ...paths } };
}

const parsedFiles = ts.createDocumentRegistry();

/** What an editor has: a language service over `files`, a map from absolute path to text. */
export function languageService(files, options) {
  const read = (path) => files[path] ?? ts.sys.readFile(path);
  const host = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => Object.keys(files),
    getScriptVersion: (path) => files[path] ?? '',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ''),
    fileExists: (path) => path in files || ts.sys.fileExists(path),
    readFile: read,
  };
  return ts.createLanguageService(host, parsedFiles);
}

/** A path for source that is not on disk, from which packages resolve. */
export function virtualPath(name) {
  return join(import.meta.dirname, name);
}

/** The errors in one file, as `{ line, text }`, with lines counted from 0. */
export function errorsIn(program, path) {
  const file = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    (error) => ({
      line: file.getLineAndCharacterOfPosition(error.start).line,
      text: textOf(error),
    }),
  );
}
