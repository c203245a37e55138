import { Form } from 'formkeel';

export default function PlainInputs() {
  return (
    <Form
      defaultValues={{ email: '', topic: 'billing', message: '' }}
      onSubmit={(enquiry) => console.log(enquiry)}
    >
      {({
        values,
        errors,
        errorCount,
        isSubmitted,
        submitHandler,
        changeHandler,
        blurHandler,
        reset,
      }) => (
        <form onSubmit={submitHandler} noValidate>
          <h1>Contact us</h1>

          <div>
            <label htmlFor="email">Email</label>
            {/* The attributes are the rules. */}
            <input
              id="email"
              name="email"
              type="email"
              required
              value={values.email}
              onChange={changeHandler}
              onBlur={blurHandler}
              aria-invalid={'email' in errors}
              aria-describedby="email-error"
            />
            <p id="email-error" role="alert">
              {errors.email}
            </p>
          </div>

          <div>
            <label htmlFor="topic">Topic</label>
            <select id="topic" name="topic" value={values.topic} onChange={changeHandler}>
              <option value="billing">Billing</option>
              <option value="delivery">Delivery</option>
              <option value="other">Something else</option>
            </select>
          </div>

          <div>
            <label htmlFor="message">Message</label>
            <textarea
              id="message"
              name="message"
              rows={4}
              required
              minLength={20}
              value={values.message}
              onChange={changeHandler}
              onBlur={blurHandler}
              aria-invalid={'message' in errors}
              aria-describedby="message-error"
            />
            <p id="message-error" role="alert">
              {errors.message}
            </p>
          </div>

          <div className="actions">
            {errorCount > 0 && <span className="badge">{errorCount} to fix</span>}
            <button type="button" onClick={() => reset()}>
              Clear
            </button>
            <button>Send message</button>
          </div>
          <p role="status">{isSubmitted && 'Thank you. We reply within a day.'}</p>
        </form>
      )}
    </Form>
  );
}
