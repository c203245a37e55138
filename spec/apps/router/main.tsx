import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Link, Outlet, createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { EditContact, action, loader } from './EditContact.js';

function Layout() {
  return (
    <>
      <nav>
        <Link to="/">Home</Link> <Link to="/contacts/1">First</Link>{' '}
        <Link to="/contacts/2">Second</Link>
      </nav>
      <Outlet />
    </>
  );
}

const router = createBrowserRouter([
  {
    Component: Layout,
    hydrateFallbackElement: <p>Loading…</p>,
    children: [
      { index: true, element: <h1>Contacts</h1> },
      { path: 'contacts/:id', Component: EditContact, loader, action },
    ],
  },
]);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
