import { Field, Form } from 'formkeel';

const twoDecimals = new Intl.NumberFormat('en', {
  minimumFractionDigits: 2,
  // More are shown if more were typed, so that the amount on screen is never a rounded one.
  maximumFractionDigits: 20,
});

/** The check digits of ISO 13616, which catch a mistyped character. */
function isIban(iban: string): boolean {
  if (!/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(iban)) return false;
  const digits = [...(iban.slice(4) + iban.slice(0, 4))].map((char) => parseInt(char, 36));
  return BigInt(digits.join('')) % 97n === 1n;
}

export default function BankTransfer() {
  return (
    <Form
      announceErrors
      defaultValues={{ payee: '', iban: '', amount: null as number | null }}
      onSubmit={(transfer) => console.log(transfer)}
    >
      {({ getFormProps, isSubmitted }) => (
        <form {...getFormProps()}>
          <h1>Send money</h1>
          <Field name="payee" label="Payee" required />
          {/* A mask: the value has no spaces, and the caret keeps its place among them. */}
          <Field
            name="iban"
            label="IBAN"
            helperText="Try DE89 3704 0044 0532 0130 00."
            parse={(text: string) => text.toUpperCase().replace(/[^A-Z\d]/g, '')}
            format={(iban: string) => iban.replace(/.{4}(?=.)/g, '$& ')}
            rules={{ required: true, isIban }}
            errorMessages={{ isIban: 'Check the IBAN for a typing mistake.' }}
          />
          {/* A number: the text stays as it is typed, and is formatted when the field is left. */}
          <Field
            name="amount"
            label="Amount (€)"
            inputMode="decimal"
            helperText="Up to €10,000."
            format={(amount: number) => twoDecimals.format(amount)}
            rules={{ type: Number, required: true, min: 0.01, max: 10_000, multipleOf: 0.01 }}
            errorMessages={{ multipleOf: 'Enter whole cents.' }}
          />
          <button>Send</button>
          <p role="status">{isSubmitted && 'Your transfer is on its way.'}</p>
        </form>
      )}
    </Form>
  );
}
