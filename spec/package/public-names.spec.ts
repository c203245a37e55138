import { expect } from 'chai';
import { join } from 'node:path';
import ts from 'typescript';
import { packedApp, runNode } from './apps.mjs';

// These lists may only grow: whatever is exported stays for good.
const core = ['Validator', 'computed', 'createForm', 'parseFormData', 'toFormData'];
const components = ['ErrorSummary', 'Field', 'FieldArray', 'FieldGroup', 'Form', 'typedComponents'];
const hooks = ['useField', 'useFieldArray', 'useForm', 'useFormContext', 'useWatch'];
const values = {
  formkeel: [...core, ...components, ...hooks].sort(),
  'formkeel/core': core,
  'formkeel/locales': ['ar', 'de', 'es', 'fr', 'it', 'ja', 'pt', 'ru', 'zh'],
  'formkeel/draft': ['useDraft'],
  'formkeel/steps': ['useSteps'],
  'formkeel/autosave': ['useAutosave'],
  'formkeel/inspector': ['FormInspector'],
};

const words = (text) => text.trim().split(/\s+/);
const coreTypes = words(`
  Computed CustomRule CustomRules ErrorMessages Errors ExternalErrors FieldSchema FormActions FormHandle
  FormOptions FormState FormStore Infer Issue Locale LocalePack Message MessageContext Path Register
  RuleContext Rules RulesSchema Schema ShowErrorsOn ValidateOptions ValidationResult
  ValidatorOptions ValueAt
`);
const reactTypes = words(`
  ErrorSummaryProps FieldApi FieldArrayApi FieldArrayProps FieldGroupProps FieldOptions FieldProps
  FormApi FormProps GroupApi GroupOptions HookOptions TypedComponents
`);
const types = {
  formkeel: [...coreTypes, ...reactTypes],
  'formkeel/core': coreTypes,
  'formkeel/locales': [],
  'formkeel/draft': ['Draft', 'DraftOptions', 'DraftStorage'],
  'formkeel/autosave': ['Autosave', 'AutosaveOptions', 'AutosaveStatus'],
  'formkeel/steps': ['Steps', 'StepsOptions'],
  'formkeel/inspector': ['FormInspectorProps'],
};

/** Every name, of a value or a type, that an app's compiler finds in `entry`. */
function declaredNames(entry) {
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] };
  const importer = join(packedApp(), 'app.ts');
  const file = ts.resolveModuleName(entry, importer, options, ts.sys).resolvedModule
    .resolvedFileName;
  const program = ts.createProgram([file], options);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

describe('the public names', () => {
  for (const loader of ['import', 'require']) {
    it(`are exactly the listed ones through ${loader}`, () => {
      const output = runNode(packedApp(), 'list-names.cjs', loader, ...Object.keys(values));
      expect(JSON.parse(output)).to.eql(values);
    });
  }

  for (const entry of Object.keys(values)) {
    it(`are exactly the listed ones in the declarations of ${entry}`, () => {
      expect(declaredNames(entry).sort()).to.eql([...values[entry], ...types[entry]].sort());
    });
  }
});
