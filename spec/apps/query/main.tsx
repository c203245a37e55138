import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { getContact } from '../shared/api.js';
import { editors } from './editors.js';

const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } });
const Editor = editors[new URLSearchParams(location.search).get('editor') as keyof typeof editors];

function App() {
  const [id, setId] = useState(1);
  const query = useQuery({ queryKey: ['contact', id], queryFn: () => getContact(id) });
  return (
    <>
      <nav>
        <button onClick={() => setId(1)}>First</button>
        <button onClick={() => setId(2)}>Second</button>
        <button onClick={() => query.refetch()}>Refresh</button>
      </nav>
      {query.isFetching && <p>Fetching…</p>}
      {query.data && <h1>Contact {query.data.id}</h1>}
      {query.data && <Editor contact={query.data} />}
    </>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={client}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
