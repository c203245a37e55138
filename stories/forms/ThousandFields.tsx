import { Field, Form, useFormContext } from 'formkeel';

function Bin({ index }: { index: number }) {
  return (
    <Field
      name={`bins.${index}`}
      label={`Bin ${index + 1}`}
      type="number"
      rules={{ required: true, integer: true, min: 0, max: 200 }}
    />
  );
}

/** Reads three pieces of state, so it renders only when one of them changes. */
function Footer() {
  const { errorCount, isDirty, isSubmitted } = useFormContext();
  let status = isSubmitted && !isDirty ? 'Count saved' : 'Not saved';
  if (errorCount > 0) status = `${errorCount} to fix`;

  return (
    <div className="actions">
      <span role="status" className="badge" data-done={status === 'Count saved'}>
        {status}
      </span>
      <button>Save count</button>
    </div>
  );
}

export default function ThousandFields({ count = 1000 }: { count?: number }) {
  const bins = Array.from({ length: count }, (_, index) => (index * 37) % 120);

  return (
    <Form
      key={count}
      defaultValues={{ bins }}
      showErrorsOn="change"
      onSubmit={(stock) => console.log(stock)}
    >
      <h1>Stock count</h1>
      <div className="sheet">
        {bins.map((_, index) => (
          <Bin key={index} index={index} />
        ))}
      </div>
      <Footer />
    </Form>
  );
}
