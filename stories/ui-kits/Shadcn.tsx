import { Form } from 'formkeel';
import { typedFields } from '@/components/form-fields';
import { Button } from '@/components/ui/button';

interface Talk {
  title: string;
  summary: string;
  seats?: number;
  day: string;
  minutes?: number;
  level?: 'beginner' | 'expert';
  isRecorded: boolean;
  hasAgreed: boolean;
}

const talk: Talk = { title: '', summary: '', day: '', isRecorded: false, hasAgreed: false };
const Fields = typedFields<Talk>();

export default function Shadcn() {
  return (
    <Form defaultValues={talk} onSubmit={(values) => console.log(values)}>
      {({ getFormProps, isSubmitted }) => (
        <form {...getFormProps()} className="unstyled grid gap-5">
          <h1 className="m-0 text-2xl font-semibold">Propose a talk</h1>
          <Fields.TextField name="title" label="Title" required />
          <Fields.TextareaField
            name="summary"
            label="Summary"
            helperText="Two sentences will do."
            required
          />
          <Fields.NumberField name="seats" label="Seats" min={1} required />
          <Fields.DateField name="day" label="Day" required />
          <Fields.SelectField
            name="minutes"
            label="Length"
            placeholder="Choose…"
            options={[
              { value: 20, label: '20 minutes' },
              { value: 45, label: '45 minutes' },
            ]}
            required
          />
          <Fields.RadioGroupField
            name="level"
            label="Audience"
            options={[
              { value: 'beginner', label: 'Beginners' },
              { value: 'expert', label: 'Experts' },
            ]}
            required
          />
          <Fields.SwitchField name="isRecorded" label="Record the talk" />
          <Fields.CheckboxField
            name="hasAgreed"
            label="Code of conduct"
            helperText="I will follow it."
            required
          />
          <div className="flex gap-2">
            <Button>Propose</Button>
            <Button type="reset">Reset</Button>
          </div>
          <p role="status" className="m-0 text-sm">
            {isSubmitted && 'Thank you for your proposal.'}
          </p>
        </form>
      )}
    </Form>
  );
}
