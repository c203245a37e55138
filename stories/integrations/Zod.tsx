import { Form } from 'formkeel';
import { z } from 'zod';

const schema = z.object({
  title: z.string().trim().min(1, 'Enter a job title.'),
  skills: z
    .string()
    .transform((text) =>
      text
        .split(',')
        .map((skill) => skill.trim())
        .filter(Boolean),
    )
    .pipe(z.array(z.string()).min(2, 'List at least two skills.')),
  salary: z
    .object({ from: z.number('Enter an amount.'), to: z.number('Enter an amount.') })
    .refine(({ from, to }) => from <= to, {
      path: ['to'],
      message: 'Enter at least the lower amount.',
    }),
  site: z.url('Enter a web address.').optional(),
  remote: z.boolean().default(true),
});

export default function Zod() {
  return (
    <Form
      schema={schema}
      // This is the schema's output: `skills` is a string[], and is typed as one.
      onSubmit={(job) => console.log(job.skills.join(' · '))}
    >
      {/* This Field knows the schema's names. A misspelt one does not compile. */}
      {({ Field, getFormProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Post a job</h1>
          <Field name="title" label="Job title" />
          <Field name="skills" label="Skills" helperText="Separate them with commas." />
          <div className="columns">
            <Field name="salary.from" label="Salary from" inputMode="numeric" />
            <Field name="salary.to" label="Salary to" inputMode="numeric" />
          </div>
          <Field name="site" label="Website" helperText="Optional." />
          <Field name="remote" label="Can be done remotely" type="checkbox" />
          <button>Publish</button>
          <p role="status">{isSubmitted && 'Your job is published.'}</p>
        </form>
      )}
    </Form>
  );
}
