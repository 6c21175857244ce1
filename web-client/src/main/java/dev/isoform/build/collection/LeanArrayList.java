package dev.isoform.build.collection;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** An ArrayList that allocates nothing while it is empty. Its iterator neither removes nor notices changes. */
public final class LeanArrayList<E> extends AbstractList<E> {
    private static final @Nullable Object[] NONE = {};

    private @Nullable Object[] items = NONE;
    private int size;

    public LeanArrayList() {}

    @SuppressWarnings("unused") // Growing is cheap enough that the hint is not needed.
    public LeanArrayList(int capacity) {}

    public LeanArrayList(Collection<? extends E> others) {
        for (E item : others) {
            add(item);
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public E get(int index) {
        if (index < 0 || index >= size) {
            throw new IndexOutOfBoundsException();
        }
        return at(index);
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Below the size, only what was added is there.
    private E at(int index) {
        return (E) items[index];
    }

    @Override
    public E set(int index, E item) {
        E before = get(index);
        items[index] = item;
        return before;
    }

    @Override
    public boolean add(E item) {
        if (size == items.length) {
            @Nullable Object[] larger = new Object[2 * size + 4];
            for (int i = 0; i < size; i++) {
                larger[i] = items[i];
            }
            items = larger;
        }
        items[size++] = item;
        return true;
    }

    @Override
    public void add(int index, E item) {
        add(item);
        for (int i = size - 1; i > index; i--) {
            items[i] = items[i - 1];
        }
        set(index, item);
    }

    @Override
    public E remove(int index) {
        E removed = get(index);
        size--;
        for (int i = index; i < size; i++) {
            items[i] = items[i + 1];
        }
        items[size] = null;
        return removed;
    }

    @Override
    public void clear() {
        items = NONE;
        size = 0;
    }

    @Override
    public Iterator<E> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < size;
            }

            @Override
            public E next() {
                return at(next++);
            }
        };
    }
}
