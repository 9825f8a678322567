// Linked into every C++ program. The library was built without exceptions, so their runtime is
// here; JavaScript unwinds the stack, in src/run/exceptions.ts.
#include <exception>
#include <stdarg.h>
#include <stdexcept>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <typeinfo>

#define IMPORT(name) __attribute__((import_module("lab"), import_name(#name)))
#define EXPORT(name) __attribute__((export_name(#name)))

extern "C" {
IMPORT(allocate) void *lab_allocate(size_t size, size_t alignment, int how);
IMPORT(fail) [[noreturn]] void lab_fail(const char *what, const char *detail);
IMPORT(unwind) [[noreturn]] void lab_unwind(const char *type, const char *text);
IMPORT(resume) [[noreturn]] void lab_resume();
}

void *operator new(size_t size) { return lab_allocate(size, 16, 1); }
void *operator new[](size_t size) { return lab_allocate(size, 16, 2); }

namespace {
// The virtual functions that libc++abi gives every type_info, in their order.
struct Catcher : std::type_info {
  virtual void first() const;
  virtual void second() const;
  virtual bool catches(const std::type_info *thrown, void *&adjusted) const;
};

// It stands just before the thrown object.
struct alignas(16) Thrown {
  const std::type_info *type;
  void *(*destroy)(void *);
  void *adjusted;
  int handlers;
  bool isRethrown;
};

Thrown *flying, *caught[256];
int depth, selector;

Thrown *headerOf(void *object) { return static_cast<Thrown *>(object) - 1; }

bool catches(const std::type_info *type) {
  void *adjusted = flying + 1;
  if (type && !static_cast<const Catcher *>(type)->catches(flying->type, adjusted)) return false;
  flying->adjusted = adjusted;
  return true;
}

[[noreturn]] void launch(Thrown *thrown) {
  flying = thrown;
  const char *text = "";
  if (catches(&typeid(std::exception))) text = static_cast<std::exception *>(thrown->adjusted)->what();
  else if (catches(&typeid(const char *))) text = static_cast<const char *>(thrown->adjusted);
  lab_unwind(thrown->type->name(), text);
}
}

extern "C" {
int __THREW__, __threwValue;

EXPORT(threw) void lab_threw() { __THREW__ = 1; }
EXPORT(flying) void *lab_flying() { return flying + 1; }
EXPORT(catches) bool lab_catches(const std::type_info *type) {
  bool does = catches(type);
  selector = does ? reinterpret_cast<int>(type) : 0;
  return does;
}

int getTempRet0() { return selector; }
void setTempRet0(int value) { selector = value; }
int llvm_eh_typeid_for(void *type) { return reinterpret_cast<int>(type); }

void *__cxa_allocate_exception(size_t size) noexcept {
  return static_cast<Thrown *>(calloc(1, sizeof(Thrown) + size)) + 1;
}
void __cxa_free_exception(void *object) noexcept { free(headerOf(object)); }

void __cxa_throw(void *object, std::type_info *type, void *(*destroy)(void *)) {
  *headerOf(object) = {type, destroy};
  launch(headerOf(object));
}

void __resumeException(void *object) {
  flying = headerOf(object);
  lab_resume();
}

void __cxa_rethrow() {
  if (!depth) lab_fail("There is no exception to throw again", "");
  caught[depth - 1]->isRethrown = true;
  launch(caught[depth - 1]);
}

void *__cxa_get_exception_ptr(void *object) noexcept { return headerOf(object)->adjusted; }

void *__cxa_begin_catch(void *object) noexcept {
  if (depth == sizeof caught / sizeof *caught) lab_fail("Too many exceptions are being handled", "");
  Thrown *thrown = caught[depth++] = headerOf(object);
  thrown->handlers++;
  thrown->isRethrown = false;
  return thrown->adjusted;
}

void __cxa_end_catch() {
  Thrown *thrown = caught[--depth];
  if (--thrown->handlers || thrown->isRethrown) return;
  if (thrown->destroy) thrown->destroy(thrown + 1);
  free(thrown);
}
}

// Where the library would have thrown, as in stoi, it calls this with the exception's name. It is
// declared noexcept there, and so is named here by its symbol.
void libraryFailed(const char *format, ...) __asm__("_ZNSt3__222__libcpp_verbose_abortEPKcz");
void libraryFailed(const char *format, ...) {
  va_list rest;
  va_start(rest, format);
  char text[200];
  vsnprintf(text, sizeof text, format, rest);
  va_end(rest);
  char *quote = strchr(text, '"');
  if (quote) {
    *strrchr(quote++, '"') = 0;
    // "stoi: no conversion" is "stoi" in GCC's library.
    if (!strncmp(quote, "sto", 3)) quote[strcspn(quote, ":")] = 0;
    if (strstr(text, "invalid_argument") == text) throw std::invalid_argument(quote);
    if (strstr(text, "out_of_range") == text) throw std::out_of_range(quote);
    if (strstr(text, "length_error") == text) throw std::length_error(quote);
    throw std::runtime_error(quote);
  }
  lab_fail("The C++ library gave up: ", text);
}
