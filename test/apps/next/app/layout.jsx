import '@clist/react/styles.css';
import '@clist/lab/styles.css';

export const metadata = { title: 'CList in Next.js', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
