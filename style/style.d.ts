// TypeScript checks that `import 'formkeel/style.css'` leads somewhere.
export {};
